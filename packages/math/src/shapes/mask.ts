import type { CheckedOptions } from '../options.js';
import type { Size } from '../types.js';

// Under a subject mask m, the background is blur(image · w) / blur(w) with w = (1 − m)^MASK_EXPONENT.

/** A coarse or soft mask is uncertain along the subject's outline. A high power keeps those pixels out of the blur. */
export const MASK_EXPONENT = 4;

/** The pixel's own colour is added with this weight, so that the quotient is defined far from any background. */
export const MASK_OWN_WEIGHT = 1e-4;

/** The options for blur(w). The area outside a transparent edge is background, so the weights must not fade there. */
export function maskWeightOptions(options: CheckedOptions): CheckedOptions {
  return { ...options, edge: options.edge === 'transparent' ? 'clamp' : options.edge, highlights: 0 };
}

/** Reads the premultiplied red of an RGBA map that is stretched over an image, at the centre of a pixel. */
export function mapReader(rgba: ArrayLike<number>, map: Size, image: Size): (x: number, y: number) => number {
  const red = (column: number, row: number): number => {
    const index = 4 * (Math.min(row, map.height - 1) * map.width + Math.min(column, map.width - 1));
    return (rgba[index] * rgba[index + 3]) / (255 * 255);
  };
  return (x, y) => {
    const u = Math.max(((x + 0.5) * map.width) / image.width - 0.5, 0);
    const v = Math.max(((y + 0.5) * map.height) / image.height - 0.5, 0);
    const column = Math.floor(u);
    const row = Math.floor(v);
    const upper = red(column, row) + (u - column) * (red(column + 1, row) - red(column, row));
    const lower = red(column, row + 1) + (u - column) * (red(column + 1, row + 1) - red(column, row + 1));
    return upper + (v - row) * (lower - upper);
  };
}
