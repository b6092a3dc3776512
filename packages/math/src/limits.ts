import { BlurError, show } from './errors.js';
import type { BlurMethod, Size } from './types.js';

export const MAX_SIGMA = 10_000;
/** A round number above 17,320, the radius of the single box whose sigma is MAX_SIGMA. */
export const MAX_BOX_RADIUS = 20_000;
export const MAX_BOX_PASSES = 6;
/** In degrees, either way. An animation may count this many turns before it has to start again. */
export const MAX_ANGLE = 1_000_000;
/** How far the centre of a zoom or a spin may lie from the image's corner, on each axis. */
export const MAX_CENTER_OFFSET = 100_000;
export const MAX_RAMP_STOPS = 16;
export const MIN_RAMP_RADIUS = 1e-6;
export const MAX_REGIONS = 100_000;
/** A polygon's points are uniforms of one shader, and a GPU is only required to have room for 448 points. */
export const MAX_POLYGON_POINTS = 256;
/** The most characters in the text of a ramp or of regions. */
export const MAX_TEXT_LENGTH = 1_000_000;
/** The deepest nesting of parentheses in that text, which bounds the recursion of `calc()`. */
export const MAX_NESTING = 32;
export const MAX_SIDE = 32_767;
export const MAX_PIXELS = 268_435_456;

export function maxSigmaOf(method: BlurMethod): number {
  return method === 'separable' ? 128 : method === 'mean' ? 16 : MAX_SIGMA;
}

export function checkSize({ width, height }: Size, name = 'source'): void {
  const given = `The ${name} is ${show(width)} × ${show(height)} pixels`;
  if (width === 0 || height === 0) throw new BlurError('invalid-source', `${given}, so it is empty.`);
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new BlurError('invalid-source', `${given}; width and height must be whole numbers above 0.`);
  }
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
    throw new BlurError('too-large', `${given}; the limit is ${MAX_SIDE} a side and ${MAX_PIXELS} in all.`);
  }
}
