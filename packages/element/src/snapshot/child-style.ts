import type { Media } from '../element/types.js';
import type { ChildStyle } from '../presentation/snapshot.js';
import { overflows, pick, styleOf, usesAny } from './computed.js';
import { hasOwnBox, isImage, shownParent, type Content } from './content.js';
import { isBroken, naturalSize } from './images.js';

/** What the cover overrides, and the canvas has to follow all the same. */
const COVERED_PROPERTIES = ['filter', 'clip-path', 'box-shadow', 'object-position', 'background-color'];

/** The width and the height that our own rule gives the host. */
type OwnSize = Record<'width' | 'height', string>;

function isOutOfFlow(element: Element): boolean {
  return /absolute|fixed/.test(styleOf(element).position);
}

/** The box that takes its place in the page: the outermost, unless the image has left that behind. */
export function subjectOf({ wrappers, media }: Content): HTMLElement {
  const isPositioned = (wrapper: Element): boolean => styleOf(wrapper).position !== 'static';
  const escapes = wrappers.length > 0 && isOutOfFlow(media as Media) && !wrappers.some(isPositioned);
  return (escapes ? undefined : wrappers.find(hasOwnBox)) ?? (media as Media);
}

/** Whether the page gives the host another size than our own rule does. Firefox cannot tell. */
function isSizedByPage(host: HTMLElement, own: OwnSize): boolean {
  const values = host.computedStyleMap?.();
  return !!values && (['width', 'height'] as const).some((name) => String(values.get(name)) !== own[name]);
}

export function hasQuirkyHeight(host: HTMLElement, own: OwnSize): boolean {
  if (host.ownerDocument.compatMode !== 'BackCompat') return false;
  // This inherits the host's height and has no box, so it tells `auto` from what that came to.
  const { height } = styleOf(host.shadowRoot?.getElementById('sentinel') as Element, '::before');
  return height === own.height;
}

/** Undefined for square corners. */
export function radiusOf(element: Element): string | undefined {
  const { borderRadius } = styleOf(element);
  return /[1-9]/.test(borderRadius) ? borderRadius : undefined;
}

/** The style of the box that lays an element out. */
function layoutParentStyle(element: Element): CSSStyleDeclaration {
  const parent = shownParent(element);
  const style = styleOf(parent ?? element);
  return parent && style.display === 'contents' ? layoutParentStyle(parent) : style;
}

/** How the page styles an image or a video, apart from its box. */
export function readChildStyle(
  host: HTMLElement,
  media: Media,
  subject: HTMLElement,
  own: OwnSize,
): Omit<ChildStyle, 'box'> {
  const { display, flexDirection, alignItems, justifyItems } = layoutParentStyle(host);
  const style = styleOf(media);
  return {
    look: pick(style, COVERED_PROPERTIES),
    paintsOutside: usesAny(style, { '-webkit-box-reflect': /^none$/ }) || overflows(style),
    natural: subject === media ? naturalSize(media) : undefined,
    isBroken: isImage(media) && isBroken(media),
    parent: { display, flexDirection, alignItems, justifyItems },
    hostIsSized: isSizedByPage(host, own),
  };
}
