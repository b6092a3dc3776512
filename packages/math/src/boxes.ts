import type { Box } from './types.js';

export function areaOf({ width, height }: Box): number {
  return width > 0 && height > 0 ? width * height : 0;
}

/** The intersection of two boxes. If they are disjoint, its width or height is zero or negative. */
export function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** The non-empty intersections of each box in the first list with each box in the second. */
export function overlaps(first: Box[], second: Box[]): Box[] {
  return first.flatMap((box) => second.map((other) => overlap(box, other)).filter(areaOf));
}

/** The smallest box that contains both boxes. */
export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function grown({ x, y, width, height }: Box, alongX: number, alongY: number): Box {
  return { x: x - alongX, y: y - alongY, width: width + 2 * alongX, height: height + 2 * alongY };
}

export function totalArea(boxes: Box[]): number {
  return boxes.reduce((sum, box) => sum + areaOf(box), 0);
}
