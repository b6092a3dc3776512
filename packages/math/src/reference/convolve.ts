import { extendedIndex, modulo, wraps } from '../edges.js';
import type { BlurEdge, Pair, Size } from '../types.js';

/** The weight past 6σ is 2e-9, or half a millionth of a level. */
export const CUT_OFF_SIGMAS = 6;

/** Four float64 values a pixel. */
export interface Plane extends Size {
  data: Float64Array;
  /** Its values are any numbers, and not premultiplied colours from 0 to 1. */
  isField?: boolean;
}

/** A centred kernel with the same effect on a line of this length, but no longer than the line needs. */
export function foldKernel(kernel: readonly number[], length: number, edge: BlurEdge): Float64Array {
  const radius = (kernel.length - 1) / 2;
  if (radius <= length) return Float64Array.from(kernel);
  const folded = new Float64Array(2 * length + 1);
  kernel.forEach((weight, index) => {
    const offset = index - radius;
    // Both wrapping edges repeat every 2·length; under the others, all that is far out looks the same.
    folded[
      wraps(edge) ? modulo(offset + length, 2 * length) : Math.min(Math.max(offset + length, 0), 2 * length)
    ] += weight;
  });
  return folded;
}

/** For a line with one more length on each side: how far into the data each pixel lies, or below 0 for none. */
export function extendedOffsets(length: number, stride: number, edge: BlurEdge): Int32Array {
  return new Int32Array(3 * length).map((_, index) => stride * extendedIndex(index - length, length, edge));
}

/** Writes one pixel of the convolved line that begins at `start`. */
export function convolveAt(
  from: Float64Array,
  start: number,
  offsets: Int32Array,
  position: number,
  kernel: Float64Array,
  to: Float64Array,
  target: number,
): void {
  const first = offsets.length / 3 + position - (kernel.length >> 1);
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let tap = 0; tap < kernel.length; tap++) {
    const at = start + offsets[first + tap];
    if (at < start) continue;
    const weight = kernel[tap];
    red += weight * from[at];
    green += weight * from[at + 1];
    blue += weight * from[at + 2];
    alpha += weight * from[at + 3];
  }
  to[target] = red;
  to[target + 1] = green;
  to[target + 2] = blue;
  to[target + 3] = alpha;
}

/** Convolves the rows and transposes, so that calling it twice does both axes. */
function convolveRows({ data, width, height }: Plane, kernel: readonly number[], edge: BlurEdge): Plane {
  const folded = foldKernel(kernel, width, edge);
  const offsets = extendedOffsets(width, 4, edge);
  const result = new Float64Array(data.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      convolveAt(data, 4 * y * width, offsets, x, folded, result, 4 * (x * height + y));
  }
  return { data: result, width: height, height: width };
}

export function convolve(plane: Plane, kernels: Pair<readonly number[]>, edge: BlurEdge): Plane {
  return convolveRows(convolveRows(plane, kernels[0], edge), kernels[1], edge);
}
