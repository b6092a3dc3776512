// What a state looks like, as pure functions: in the shadow tree, on the image or video, and on the host.
import type { Pair } from '@gpu-blur/math/internal';
import type { Declarations } from '../element/types.js';
import { ABOVE_CANVAS, backdropFilter, blurCover, HIDDEN_PIXELS, topUp } from '../presentation/cover.js';
import type { HostBox } from '../presentation/host-box.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Placement } from '../presentation/types.js';
import { coverSigma, needsPainter } from '../presentation/options.js';
import { isVideo, type Content } from '../snapshot/content.js';
import { INITIAL_STATE } from '../state/machine.js';
import type { Look, Painting, State } from '../state/types.js';

/** All that the shadow tree shows. */
export interface View {
  /** `text` is a broken image that has turned into its alt text. */
  kind: Content['kind'] | 'text';
  look: Look;
  /** Of the CSS blur. The two differ only where an SVG filter is to be used. */
  sigma: Pair;
  /** Whether the content is not meant to be seen sharp. */
  isHiding: boolean;
  /** False where the cover on the image itself does not work, so that a box around it has to provide one. */
  coverHolds: boolean;
  /** The cover of HTML is cut off at the box. */
  isClipped?: boolean;
  /** A video's controls lie above the canvas. Nothing else in the content may. */
  hasControls?: boolean;
  /** The even blur of glass is a layer, and not on the host. */
  hasFrostLayer?: boolean;
  canvasFilter?: string;
  strut: number;
  inner?: Declarations;
  placement?: Placement;
  painting?: Painting;
  canvas?: HTMLCanvasElement;
  isFullScreen: boolean;
}

export const FIRST_VIEW: View = {
  kind: 'inline',
  look: 'covered',
  sigma: INITIAL_STATE.sigma,
  isHiding: true,
  coverHolds: true,
  strut: 0,
  isFullScreen: false,
};

/** Whether the cover only stands in for a painting, and is not itself the blur. */
function isWaiting({ look, shown, hasFailed }: State, style: StyleSnapshot): boolean {
  return look === 'covered' && needsPainter(style) && shown?.route !== 'filter' && !hasFailed;
}

/** The sigma of the CSS blur. With `cover="none"` there is none while the element waits. */
function cssSigma(state: State, style: StyleSnapshot): Pair {
  return style.settings.cover === 'none' && isWaiting(state, style) ? [0, 0] : coverSigma(state.sigma, style);
}

export function isHiding({ sigma }: State, { content, settings }: StyleSnapshot): boolean {
  return content.kind !== 'glass' && settings.cover !== 'none' && Math.max(...sigma) > 0;
}

/** The overrides on the image or video. */
export function mediaCover(state: State, style: StyleSnapshot, inWebKit: boolean): Declarations {
  const { content, child, radius, settings } = style;
  if (state.look === 'blank') return HIDDEN_PIXELS;
  if (state.look === 'painted') return { ...HIDDEN_PIXELS, ...(isVideo(content.media) && ABOVE_CANVAS) };
  if (state.look !== 'covered') return {};
  const clipRadius = settings.spill || child?.paintsOutside ? undefined : (radius ?? '0');
  const blur = blurCover(Math.max(...cssSigma(state, style)), { own: child?.look, clipRadius, inWebKit });
  const isWithheld = state.hasHeadStart && state.outline?.mayBeLarge && isWaiting(state, style);
  // The blur stays, for an image that turns out to ignore its position.
  return isWithheld && blur.filter ? { ...blur, ...HIDDEN_PIXELS } : blur;
}

/** The overrides on the host of glass. */
export function hostFrost(state: State, style: StyleSnapshot): Declarations {
  const { frostsHost, pageFilter } = style.glass ?? {};
  // A filter on the host would keep layers inside it from seeing the page, and a canvas would hide it.
  if (state.look !== 'covered') return pageFilter ? backdropFilter('none') : {};
  const sigma = Math.max(...cssSigma(state, style));
  return frostsHost && sigma ? backdropFilter(`blur(${sigma}px) ${pageFilter ?? ''}`) : {};
}

/** A canvas hides the page's own `backdrop-filter` on the host, and so has to apply it in its place. */
function canvasFilter({ sigma, painting }: State, { glass }: StyleSnapshot): string {
  const extra = painting ? topUp(sigma, painting.sigma) : 0;
  return [extra && `blur(${extra}px)`, glass?.pageFilter].filter(Boolean).join(' ') || 'none';
}

export function viewOf(
  state: State,
  style: StyleSnapshot,
  { host, strut, inner }: HostBox,
  { canvas, coverHolds, isFullScreen }: Pick<View, 'canvas' | 'coverHolds' | 'isFullScreen'>,
): View {
  const { look, placement, painting } = state;
  const { content, child, glass, settings } = style;
  return {
    kind: child && host.display === 'inline' ? 'text' : content.kind,
    look,
    sigma: cssSigma(state, style),
    isHiding: isHiding(state, style),
    coverHolds: coverHolds && !placement?.ignoresPosition,
    isClipped: content.kind === 'block' && !settings.spill && isWaiting(state, style),
    hasControls: isVideo(content.media),
    hasFrostLayer: glass && !glass.frostsHost,
    canvasFilter: canvasFilter(state, style),
    strut,
    inner,
    placement,
    painting,
    canvas: look === 'painted' ? canvas : undefined,
    isFullScreen,
  };
}
