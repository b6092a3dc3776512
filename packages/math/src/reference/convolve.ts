import { extendedIndex, modulo, wraps } from '../edges.js';
import type { BlurEdge, Pair, Size } from '../types.js';

/** The weight past 6σ is 2e-9, or half a millionth of a level. */
export const CUT_OFF_SIGMAS = 6;

/** Four float64 values a pixel. */
export interface Plane extends Size {
  data: Float64Array;
  /** The values are arbitrary floats, not premultiplied colours from 0 to 1. */
  isFloatData?: boolean;
}

/** A centred kernel with the same effect on a line of this length, but no longer than the line needs. */
export function foldKernel(kernel: readonly number[], length: number, edge: BlurEdge): Float64Array {
  const radius = (kernel.length - 1) / 2;
  if (radius <= length) return new Float64Array(kernel);
  const folded = new Float64Array(2 * length + 1);
  kernel.forEach((weight, index) => {
    const shifted = index - radius + length;
    // Both wrapping edges repeat every 2·length. With the other edges, all taps far outside read the same value.
    const target = wraps(edge) ? modulo(shifted, 2 * length) : Math.min(Math.max(shifted, 0), 2 * length);
    folded[target] += weight;
  });
  return folded;
}

/** The weights of consecutive pixels of a line. */
export interface Footprint {
  first: number;
  weights: Float64Array;
}

/** The pixels that a kernel at this position reads. A tap past a border adds to the pixel that the edge mode picks. */
export function footprintAt(
  position: number,
  kernel: Float64Array,
  length: number,
  edge: BlurEdge,
): Footprint {
  const radius = kernel.length >> 1;
  const start = position - radius;
  if (start >= 0 && position + radius < length) return { first: start, weights: kernel };
  // Only `repeat` can read pixels outside the kernel's own range.
  const first = edge === 'repeat' ? 0 : Math.max(start, 0);
  const end = edge === 'repeat' ? length : Math.min(position + radius + 1, length);
  const weights = new Float64Array(end - first);
  for (let tap = 0; tap < kernel.length; tap++) {
    const index = extendedIndex(start + tap, length, edge);
    if (index >= 0) weights[index - first] += kernel[tap];
  }
  return { first, weights };
}

/** Writes one weighted sum of the line that begins at `start`, whose pixels lie `stride` values apart. */
export function convolveAt(
  from: Float64Array,
  start: number,
  stride: number,
  { first, weights }: Footprint,
  to: Float64Array,
  target: number,
): void {
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let tap = 0, at = start + first * stride; tap < weights.length; tap++, at += stride) {
    const weight = weights[tap];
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

/** Filters each row to `length` pixels and transposes, so that two calls cover both axes. */
export function weighRows(
  { data, width, height }: Plane,
  length: number,
  footprintOf: (x: number) => Footprint,
): Plane {
  const result = new Float64Array(4 * length * height);
  for (let x = 0; x < length; x++) {
    const footprint = footprintOf(x);
    for (let y = 0; y < height; y++)
      convolveAt(data, 4 * y * width, 4, footprint, result, 4 * (x * height + y));
  }
  return { data: result, width: height, height: length };
}

function convolveRows(plane: Plane, kernel: readonly number[], edge: BlurEdge): Plane {
  const { width } = plane;
  const folded = foldKernel(kernel, width, edge);
  return weighRows(plane, width, (x) => footprintAt(x, folded, width, edge));
}

export function convolve(plane: Plane, kernels: Pair<readonly number[]>, edge: BlurEdge): Plane {
  return convolveRows(convolveRows(plane, kernels[0], edge), kernels[1], edge);
}
