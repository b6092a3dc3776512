import type { Size } from '@gpu-blur/math';
import type { Box } from '@gpu-blur/math/internal';
import { isOutOfSight } from '../presentation/cover.js';
import type { HostLayout, Layout, MirroredBox, MediaLayout } from '../presentation/snapshot.js';
import type { Media } from '../element/types.js';
import { BACKDROP_ROOT_STYLES, overflows, pick, styleOf, usesAny } from './computed.js';
import { ancestorsOf, hasOwnBox, type Content } from './content.js';

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map(
  (corner) => `border-${corner}-radius`,
);

/** What changes how a box and all that is in it look. */
const EFFECTS = [
  'opacity',
  'filter',
  'clip-path',
  'visibility',
  'backface-visibility',
  'transform',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
  'mask-image',
  'mask-size',
  'mask-position',
  'mask-repeat',
  'mask-composite',
  'mask-mode',
];

/** With any other value of these, the browser shows other pixels than the file's, or cuts them to another shape. */
const ALTERING_STYLES = {
  'object-view-box': /^none$/,
  'image-orientation': /^from-image$/,
  content: /^(normal|none)$/,
  'corner-shape': /^(round|superellipse\(1\))$/,
  'mask-border-source': /^none$/,
  '-webkit-mask-box-image-source': /^none$/,
  'mask-origin': /^border-box/,
  'mask-clip': /^border-box/,
  'transform-box': /^(view|border|stroke)-box$/,
  'content-visibility': /^(visible|auto)$/,
};

/** And with these it draws them somewhere else. */
const DISPLACING_STYLES = { 'offset-path': /^none$/, '-webkit-box-reflect': /^none$/ };

/** Properties whose animation makes an element a backdrop root. */
const ROOT_KEYFRAMES = /^(opacity|filter|mask|clipPath|mixBlend)/;

/** The border box and the content box in it, by computed lengths, which transforms do not change. */
function boxesOf(style: CSSStyleDeclaration): { border: Size; content: Box } {
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map(
    (side) => length(`padding-${side}`) + length(`border-${side}-width`),
  );
  const included = Number(style.boxSizing === 'border-box');
  const width = length('width') - included * (left + right);
  const height = length('height') - included * (top + bottom);
  return {
    border: { width: width + left + right, height: height + top + bottom },
    content: { x: left, y: top, width, height },
  };
}

function radiiOf(style: CSSStyleDeclaration): string[] {
  return CORNERS.map((corner) => style.getPropertyValue(corner));
}

function offsetIn(element: HTMLElement, outer: HTMLElement): { x: number; y: number } {
  return element.offsetParent === outer
    ? { x: element.offsetLeft + outer.clientLeft, y: element.offsetTop + outer.clientTop }
    : { x: element.offsetLeft - outer.offsetLeft, y: element.offsetTop - outer.offsetTop };
}

function mirroredBoxes({ wrappers, media }: Content, subject: HTMLElement): MirroredBox[] {
  let outer: HTMLElement | undefined;
  return [...wrappers, media as Media].map((element) => {
    const style = styleOf(element);
    const effects = pick(style, EFFECTS);
    if (!(element === subject || (outer && (element === media || hasOwnBox(element))))) return { effects };
    const offset = outer && offsetIn(element, outer);
    outer = element;
    const { width, height } = boxesOf(style).border;
    const zoom = Number(style.zoom) || 1;
    const clips = element === media || style.overflow !== 'visible';
    return {
      effects,
      offset,
      size: { width: width * zoom, height: height * zoom },
      clipRadii: clips ? radiiOf(style) : undefined,
    };
  });
}

/** Where a backdrop's border box lies in the host's, and its scale there. */
function placeIn(host: HTMLElement, backdrop: Element, size: Size): MediaLayout['placement'] {
  const [own, theirs] = [host, backdrop].map((element) => element.getBoundingClientRect());
  // offsetWidth is rounded, so a difference of under a pixel is no transform.
  const zoom = Math.abs(own.width - host.offsetWidth) < 1 ? 1 : own.width / host.offsetWidth;
  const scale = theirs.width / zoom / size.width;
  return {
    x: (theirs.x - own.x) / zoom,
    y: (theirs.y - own.y) / zoom,
    scale: Math.abs(scale - 1) < 1e-3 ? 1 : scale,
  };
}

/** A cover hides the image's own value. The image for `src` inherits that, and any other most likely has the default. */
function uncoveredPosition(media: Media): string {
  const { objectPosition } = styleOf(media);
  return isOutOfSight(objectPosition) ? styleOf(media.parentElement ?? media).objectPosition : objectPosition;
}

function mediaLayout(host: HTMLElement, content: Content, subject?: HTMLElement): MediaLayout | undefined {
  const { media } = content;
  if (!media?.getClientRects().length) return undefined;
  const style = styleOf(media);
  const boxes = boxesOf(style);
  return {
    ...boxes,
    isAltered: usesAny(style, ALTERING_STYLES) || (media !== subject && usesAny(style, { clip: /^auto$/ })),
    leavesItsBox: [media, ...content.wrappers].some((each) =>
      usesAny(each === media ? style : styleOf(each), DISPLACING_STYLES),
    ),
    isPixelated: /pixelated|crisp|optimizespeed/i.test(style.imageRendering),
    overflows: overflows(style),
    objectFit: style.objectFit,
    objectPosition: uncoveredPosition(media),
    radii: radiiOf(style),
    mirrors: content.kind === 'media' ? mirroredBoxes(content, subject ?? media) : [],
    placement: content.kind === 'glass' ? placeIn(host, media, boxes.border) : { x: 0, y: 0, scale: 1 },
  };
}

function isBackdropRoot(element: Element, style: CSSStyleDeclaration): boolean {
  const animates = ({ effect }: Animation): boolean =>
    (effect as KeyframeEffect)
      .getKeyframes()
      .flatMap(Object.keys)
      .some((name) => ROOT_KEYFRAMES.test(name));
  return usesAny(style, BACKDROP_ROOT_STYLES) || element.getAnimations().some(animates);
}

/** A backdrop filter that sees only transparent content draws its blur over the sharp original. */
function hasOpaqueBackdrop(host: Element): boolean {
  for (const element of [host, ...ancestorsOf(host)]) {
    const style = styleOf(element);
    if (style.backgroundColor.startsWith('rgb(')) return true;
    if (isBackdropRoot(element, style) || usesAny(style, { 'backdrop-filter': /^none$/ })) return false;
  }
  return true;
}

function scrolledSize(host: HTMLElement, style: CSSStyleDeclaration): HostLayout['scrolled'] {
  const { scrollWidth: width, scrollHeight: height, clientWidth, clientHeight } = host;
  if (!/auto|scroll|hidden/.test(style.overflow) || (width <= clientWidth && height <= clientHeight))
    return undefined;
  const padding = [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft].map(
    parseFloat,
  );
  return { width, height, padding };
}

/** `subject` is the box that the host stands in for. `mayLayer` says that backdrop filters may be used. */
export function readLayout(
  host: HTMLElement,
  content: Content,
  subject: HTMLElement | undefined,
  mayLayer: boolean,
): Layout {
  const { devicePixelRatio, innerWidth, innerHeight } = host.ownerDocument.defaultView as Window;
  const style = styleOf(host);
  const { left, top, right, bottom } = host.getBoundingClientRect();
  return {
    host: {
      ...boxesOf(style),
      radii: radiiOf(style),
      inset: { x: parseFloat(style.borderLeftWidth), y: parseFloat(style.borderTopWidth) },
      padded: { width: host.clientWidth, height: host.clientHeight },
      scrolled: content.kind === 'media' ? undefined : scrolledSize(host, style),
    },
    media: mediaLayout(host, content, subject),
    pixelRatio: devicePixelRatio * (content.media?.currentCSSZoom ?? 1),
    viewport: { width: innerWidth, height: innerHeight },
    distance: Math.max(-bottom, -right, top - innerHeight, left - innerWidth, 0),
    allowsLayers:
      mayLayer && (content.kind === 'glass' ? !isBackdropRoot(host, style) : hasOpaqueBackdrop(host)),
  };
}
