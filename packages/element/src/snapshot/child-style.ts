import { BOX_PROPERTIES } from '../presentation/host-box.js';
import type { ChildStyle } from '../presentation/snapshot.js';
import type { Media } from '../element/types.js';
import { pick, readComputed, readMinimums, wouldDisturb } from './computed.js';
import { ancestorsOf, hasOwnBox, isImage, type Content } from './content.js';
import { isBroken, naturalSize } from './images.js';

/** What the cover overrides, and the canvas has to follow all the same. */
const COVERED_PROPERTIES = ['filter', 'box-shadow', 'object-position', 'background-color'];

function isOutOfFlow(element: Element): boolean {
  return /absolute|fixed/.test(getComputedStyle(element).position);
}

/** The box that takes its place in the page: the outermost, unless the picture has left that behind. */
export function subjectOf({ wrappers, media }: Content): HTMLElement {
  const isPositioned = (wrapper: Element): boolean => getComputedStyle(wrapper).position !== 'static';
  const escapes = isOutOfFlow(media as Media) && !wrappers.some(isPositioned);
  return (escapes ? undefined : wrappers.find(hasOwnBox)) ?? (media as Media);
}

/** Whether the page gives the host another size than our own rule does. Firefox cannot tell. */
function isSizedByPage(host: HTMLElement, ownRule: CSSStyleDeclaration): boolean {
  const values = host.computedStyleMap?.();
  return (
    !!values &&
    (['width', 'height'] as const).some((name) => String(values.get(name)) !== (ownRule[name] || 'auto'))
  );
}

/** How the page styles a picture. It must be read while our overrides are lifted. */
export function readChildStyle(
  host: HTMLElement,
  content: Content,
  own: { rule: CSSStyleDeclaration; wrapper: HTMLElement },
  before?: ChildStyle,
): ChildStyle {
  const media = content.media as Media;
  const subject = subjectOf(content);
  const parent = ancestorsOf(host).find((each) => getComputedStyle(each).display !== 'contents') ?? host;
  const { display, flexDirection, alignItems, justifyItems } = getComputedStyle(parent);
  const mustWait = before && [media, subject].some(wouldDisturb);
  const box = mustWait ? before.box : readComputed(subject, BOX_PROPERTIES, own.wrapper);
  const isInDoubt =
    !mustWait && /flex|grid/.test(display) && [box['min-width'], box['min-height']].includes('0px');
  return {
    box: isInDoubt ? { ...box, ...readMinimums(subject, own.wrapper) } : box,
    look: pick(getComputedStyle(media), COVERED_PROPERTIES),
    natural: subject === media ? naturalSize(media) : undefined,
    isBroken: isImage(media) && isBroken(media),
    parent: { display, flexDirection, alignItems, justifyItems },
    hostIsSized: isSizedByPage(host, own.rule),
  };
}
