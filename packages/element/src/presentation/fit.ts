import type { Size } from '@gpu-blur/math';
import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Fit } from './types.js';

/** A computed length: px, a percentage of `whole`, or a `calc()` sum of both. */
function resolveLength(text: string, whole: number): number {
  const terms = text.replaceAll('- ', '-').matchAll(/(-?[\d.]+(?:e[+-]?\d+)?)(px|%)/g);
  return [...terms].reduce(
    (sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? whole / 100 : 1),
    0,
  );
}

/** One or two computed lengths, for x and y. */
export function resolvePair(text: string, { width, height }: Size): Pair {
  const [x = '', y = x] = text.match(/calc\([^)]*\)|\S+/g) ?? [];
  return [resolveLength(x, width), resolveLength(y, height)];
}

function fittedSize(objectFit: string, natural: Size, box: Size): Size {
  // An SVG without a size fills its box.
  if (objectFit === 'fill' || !natural.width || !natural.height) return box;
  const ratios = [box.width / natural.width, box.height / natural.height];
  const scales: Record<string, number> = {
    none: 1,
    cover: Math.max(...ratios),
    contain: Math.min(...ratios),
  };
  const scale = scales[objectFit] ?? Math.min(...ratios, 1);
  return { width: natural.width * scale, height: natural.height * scale };
}

export function fitInto(box: Box, natural: Size, objectFit: string, objectPosition: string): Fit {
  const { width, height } = fittedSize(objectFit, natural, box);
  const [alongX, alongY] = resolvePair(objectPosition, {
    width: box.width - width,
    height: box.height - height,
  });
  const whole = { x: box.x + alongX, y: box.y + alongY, width, height };
  const [x, y] = [Math.max(whole.x, box.x), Math.max(whole.y, box.y)];
  const visible = {
    x,
    y,
    width: Math.min(whole.x + width, box.x + box.width) - x,
    height: Math.min(whole.y + height, box.y + box.height) - y,
  };
  return { whole, visible };
}

/** A box from the corner of another, in fractions of that. */
export function relativeTo(outer: Box, { x, y, width, height }: Box): Box {
  return {
    x: (x - outer.x) / outer.width,
    y: (y - outer.y) / outer.height,
    width: width / outer.width,
    height: height / outer.height,
  };
}

export function atOrigin({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}
