// How a region's box follows the pointer and the keys. All numbers are in percent of the image.
import type { Box } from './regions';

export type Point = readonly [x: number, y: number];

/** A smaller box could no longer be grabbed. */
export const MIN_SIDE = 0.5;

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** The box stops at the image's borders. One that was typed past a border may move back, but no farther out. */
export function moved(box: Box, [across, down]: Point): Box {
  const slide = (start: number, length: number, distance: number): number =>
    start + clamp(distance, Math.min(-start, 0), Math.max(100 - start - length, 0));
  return { ...box, x: slide(box.x, box.width, across), y: slide(box.y, box.height, down) };
}

/** The box between a fixed corner and the opposite corner, which is kept inside the image. */
export function spanned(fixed: Point, free: Point): Box {
  const [x, y] = free.map((value) => clamp(value, 0, 100));
  return {
    x: Math.min(fixed[0], x),
    y: Math.min(fixed[1], y),
    width: Math.max(Math.abs(x - fixed[0]), MIN_SIDE),
    height: Math.max(Math.abs(y - fixed[1]), MIN_SIDE),
  };
}

/** Moves one corner of the box. A corner is [0, 0] at the top left and [1, 1] at the bottom right. */
export function resized({ x, y, width, height }: Box, [right, bottom]: Point, [across, down]: Point): Box {
  return spanned(
    [x + (1 - right) * width, y + (1 - bottom) * height],
    [x + right * width + across, y + bottom * height + down],
  );
}
