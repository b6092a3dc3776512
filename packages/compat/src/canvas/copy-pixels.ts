import type { Pixels } from '@gpu-blur/math';
import { overlap, type Box } from '@gpu-blur/math/internal';

/** The RGBA pixels of a box of the canvas. */
type PlacedPixels = Box & Pick<Pixels, 'data'>;

/** Copies the pixels that lie in both boxes. */
export function copyPixels(from: PlacedPixels, to: PlacedPixels): void {
  const shared = overlap(from, to);
  const rowStart = (box: Box, y: number): number => 4 * ((y - box.y) * box.width + shared.x - box.x);
  for (let y = shared.y; y < shared.y + shared.height; y++) {
    const start = rowStart(from, y);
    to.data.set(from.data.subarray(start, start + 4 * shared.width), rowStart(to, y));
  }
}
