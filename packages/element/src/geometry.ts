import type { Size } from '@gpu-blur/math';
import type { Box } from './types.js';

/** How an element shows its picture, in CSS pixels from the corner of its border box. */
export interface Fit {
  border: Size;
  /** The whole picture, after `object-fit` and `object-position`. */
  picture: Box;
  /** The part of it that lies in the content box. */
  visible: Box;
}

/** A computed length: px, a percentage of `whole`, or a `calc()` sum of both. */
export function resolveLength(text: string, whole: number): number {
  const terms = text.replaceAll('- ', '-').matchAll(/(-?[\d.]+(?:e[+-]?\d+)?)(px|%)/g);
  return [...terms].reduce(
    (sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? whole / 100 : 1),
    0,
  );
}

/** The values of a computed pair, either of which may be a `calc()`. */
export function splitValues(text: string): string[] {
  return text.match(/calc\([^)]*\)|\S+/g) ?? [];
}

function fittedSize(objectFit: string, natural: Size, box: Size): Size {
  if (objectFit === 'fill') return box;
  const ratios = [box.width / natural.width, box.height / natural.height];
  const scale =
    objectFit === 'none'
      ? 1
      : objectFit === 'cover'
        ? Math.max(...ratios)
        : Math.min(...ratios, objectFit === 'contain' ? Infinity : 1);
  return { width: natural.width * scale, height: natural.height * scale };
}

/** Uses computed lengths, which unlike client rectangles are not changed by transforms. */
export function measureFit(style: CSSStyleDeclaration, natural: Size): Fit {
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map(
    (side) => length(`padding-${side}`) + length(`border-${side}-width`),
  );
  const inner = Number(style.boxSizing === 'border-box');
  const content = {
    width: length('width') - inner * (left + right),
    height: length('height') - inner * (top + bottom),
  };
  // An SVG without a size fills its box.
  const { width, height } =
    natural.width && natural.height ? fittedSize(style.objectFit, natural, content) : content;
  const [alongX = '50%', alongY = '50%'] = splitValues(style.objectPosition);
  const x = left + resolveLength(alongX, content.width - width);
  const y = top + resolveLength(alongY, content.height - height);
  const corner = { x: Math.max(x, left), y: Math.max(y, top) };
  return {
    border: { width: content.width + left + right, height: content.height + top + bottom },
    picture: { x, y, width, height },
    visible: {
      ...corner,
      width: Math.min(x + width, left + content.width) - corner.x,
      height: Math.min(y + height, top + content.height) - corner.y,
    },
  };
}

/** Where one element's border box lies in another's, in the CSS pixels of the latter, and its scale there. */
export function placeIn(
  host: HTMLElement,
  other: Element,
  otherSize: Size,
): { x: number; y: number; scale: number } {
  const [own, theirs] = [host, other].map((element) => element.getBoundingClientRect());
  // offsetWidth is rounded, so a difference of under a pixel is no transform.
  const zoom = Math.abs(own.width - host.offsetWidth) < 1 ? 1 : own.width / host.offsetWidth;
  const scale = theirs.width / zoom / otherSize.width;
  return {
    x: (theirs.x - own.x) / zoom,
    y: (theirs.y - own.y) / zoom,
    scale: Math.abs(scale - 1) < 1e-3 ? 1 : scale,
  };
}

export function setBox(element: HTMLElement, { x, y, width, height }: Box, unit = 'px'): void {
  Object.assign(element.style, { left: x + unit, top: y + unit, width: width + unit, height: height + unit });
}
