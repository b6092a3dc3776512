// White space between tags would show as spaces beside inline content, so no template here has any.
import type { BackdropLayer } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { SIGMA_PROPERTY } from '../observers/css-sigma.js';
import type { Painting } from '../painters/painter.js';
import { topUp, type State } from '../presentation/cover.js';
import type { Content } from '../snapshot/content.js';
import type { Declarations, Settings } from '../element/types.js';

/** All that the shadow tree shows. */
export interface View {
  /** `text` is a broken image that has turned into its alt text. */
  kind: Content['kind'] | 'text';
  state: State;
  /** Of the CSS blur. The two differ only where an SVG filter is to be used. */
  sigma: Pair;
  /** False where the page has undone the cover on the picture itself. */
  coverHolds: boolean;
  isRounded?: boolean;
  strut: number;
  inner?: Declarations;
  frames: Declarations[];
  window?: Declarations;
  painting?: Painting;
  isFullScreen: boolean;
}

/** WebKit notices a change of the inherited value only on an element with an inline style. */
const SENTINEL_STYLE = `${SIGMA_PROPERTY}:inherit`;

/** For the `style` property, which a content security policy allows where it forbids the attribute. */
function inline(declarations: Declarations = {}): string {
  return Object.entries(declarations)
    .map(([name, value]) => `${name}:${value};`)
    .join('');
}

function layer({ style }: BackdropLayer): TemplateResult {
  return html`<div class="layer" .style=${inline(style)}></div>`;
}

function canvasWindow({ window, painting, sigma }: View): TemplateResult {
  const extra = topUp(Math.max(...sigma), painting?.sigma ?? 0);
  const placed = html`<div id="placement" .style=${inline(painting?.placement)}>${painting?.canvas}</div>`;
  const style = inline({ ...window, filter: extra ? `blur(${extra}px)` : 'none' });
  return html`<div id="window" .style=${style}>${placed}</div>`;
}

function framed(frames: Declarations[], inner: unknown): unknown {
  return frames.reduceRight(
    (nested, frame) => html`<div class="frame" .style=${inline(frame)}>${nested}</div>`,
    inner,
  );
}

function blurOf(view: View): unknown {
  const { kind, state, frames, painting, isFullScreen } = view;
  if (state === 'painted') return isFullScreen ? nothing : framed(frames, canvasWindow(view));
  if (state === 'layered') return framed(frames, painting?.layers?.map(layer));
  return kind === 'glass' && state !== 'blank' ? html`<div class="layer" id="even"></div>` : nothing;
}

function axesFilter([x, y]: Pair): TemplateResult {
  // The filter's region is in shares of the box, and has to hold the blur of a single line of text.
  return html`<svg>
    <filter id="axes" x="-100%" y="-200%" width="300%" height="500%" color-interpolation-filters="sRGB">
      <feGaussianBlur stdDeviation="${x} ${y}"></feGaussianBlur>
    </filter>
  </svg>`;
}

/**
 * html2canvas knows no filters, so it is told to leave out what they hide. The overlay is a popover, since only
 * the top layer shows behind a video in full screen.
 */
export function template(view: View, image?: Pick<Settings, 'src' | 'alt' | 'crossOrigin'>): TemplateResult {
  const { kind, state, sigma, strut, isFullScreen } = view;
  const strongest = Math.max(...sigma);
  const hasAxes = sigma[0] !== sigma[1];
  const filters = {
    '--even': `blur(${strongest}px)`,
    '--filter': strongest ? (hasAxes ? 'url(#axes)' : 'var(--even)') : 'none',
  };
  const ownImage = image
    ? html`<img crossorigin=${image.crossOrigin ?? nothing} alt=${image.alt ?? nothing} src=${image.src ?? nothing} />`
    : nothing;
  const isHidden = kind !== 'glass' && strongest > 0;
  const fullScreenBlur = isFullScreen && state === 'painted' ? canvasWindow(view) : nothing;
  const parts = [
    strut ? html`<div id="strut"><div .style=${`width:${strut}px`}></div></div>` : nothing,
    html`<div id="content" ?data-html2canvas-ignore=${isHidden}><slot></slot>${ownImage}</div>`,
    html`<div id="blur" aria-hidden="true">${blurOf(view)}${hasAxes ? axesFilter(sigma) : nothing}</div>`,
    html`<div id="tint"></div>`,
    html`<div id="full-screen-overlay" popover="manual" aria-hidden="true" ?hidden=${!isFullScreen}>${fullScreenBlur}</div>`,
  ];
  const root = html`<div
    id="root"
    data-kind=${kind}
    data-state=${state}
    ?data-rounded=${view.isRounded}
    ?data-uncovered=${!view.coverHolds}
    .style=${inline({ ...filters, ...view.inner })}
  >${parts}</div>`;
  return html`${root}<div id="sentinel" .style=${SENTINEL_STYLE}></div>`;
}
