import { extendedIndex } from '../../edges.js';
import { streaksOf } from '../../effects/definitions.js';
import type { CheckedOptions } from '../../options.js';
import type { BlurEdge } from '../../types.js';
import type { Plane } from '../convolve.js';

/** Where the Gaussian is truncated, in deviations. */
const REACH = 5;

/** Samples lie at most this many pixels apart near the pixel itself, and at most this many deviations. */
const SPACING = { pixels: 0.5, deviations: 0.2 };

/** Adds the extended image's bilinear value at a point, times a weight, to the pixel that starts at `target`. */
function addSample(
  { data, width, height }: Plane,
  edge: BlurEdge,
  x: number,
  y: number,
  weight: number,
  sums: Float64Array,
  target: number,
): void {
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  const isInside = left >= 0 && top >= 0 && left + 1 < width && top + 1 < height;
  for (let row = top; row <= top + 1; row++) {
    for (let column = left; column <= left + 1; column++) {
      const fromX = isInside ? column : extendedIndex(column, width, edge);
      const fromY = isInside ? row : extendedIndex(row, height, edge);
      if (fromX < 0 || fromY < 0) continue;
      const share = weight * (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row));
      const from = 4 * (fromY * width + fromX);
      for (let lane = 0; lane < 4; lane++) sums[target + lane] += share * data[from + lane];
    }
  }
}

/** Zoom or spin: the Gaussian mean of the image's bilinear values along the ray or the circle through each pixel. */
export function streaked(plane: Plane, options: CheckedOptions): Float64Array {
  const { center, aspect, deviation } = streaksOf(options, plane);
  if (!deviation) return plane.data;
  const result = new Float64Array(plane.data.length);
  for (let pixel = 0; pixel < plane.width * plane.height; pixel++) {
    const x = (pixel % plane.width) + 0.5 - center[0];
    const y = Math.floor(pixel / plane.width) + 0.5 - center[1];
    const speed = Math.max(Math.hypot(x, y * aspect), Math.hypot(x / aspect, y));
    const step = Math.min(SPACING.pixels / speed, SPACING.deviations * deviation);
    const count = Math.ceil((REACH * deviation) / step);
    let total = 0;
    for (let sample = -count; sample <= count; sample++) {
      const t = sample * step;
      const weight = Math.exp(-0.5 * (t / deviation) ** 2);
      const real = options.method === 'zoom' ? Math.exp(t) : Math.cos(t);
      const imaginary = options.method === 'zoom' ? 0 : Math.sin(t);
      const atX = center[0] + real * x - imaginary * y * aspect;
      const atY = center[1] + real * y + (imaginary * x) / aspect;
      addSample(plane, options.edge, atX, atY, weight, result, 4 * pixel);
      total += weight;
    }
    for (let lane = 0; lane < 4; lane++) result[4 * pixel + lane] /= total;
  }
  return result;
}
