import { extendedIndex, saturatingSigma } from '../edges.js';
import { gaussianKernel } from '../kernels/gaussian.js';
import { resamplingFor } from '../resize.js';
import type { BlurEdge, Pair, Size } from '../types.js';
import { CUT_OFF_SIGMAS, weighRows, type Footprint, type Plane } from './convolve.js';

/** The weight of each source pixel in one pixel of the result. */
function weightsAt(
  output: number,
  from: number,
  to: number,
  sigma: number,
  edge: BlurEdge,
): Map<number, number> {
  const weights = new Map<number, number>();
  const add = (first: number, kernel: number[], share: number): void => {
    const total = kernel.reduce((sum, weight) => sum + weight);
    kernel.forEach((weight, tap) => {
      const index = extendedIndex(first + tap, from, edge);
      if (index >= 0) weights.set(index, (weights.get(index) ?? 0) + (share * weight) / total);
    });
  };
  if (from === to) {
    const radius = Math.ceil(CUT_OFF_SIGMAS * sigma);
    add(output - radius, gaussianKernel({ sigma, radius }), 1);
    return weights;
  }
  const { variance, sharpening } = resamplingFor(sigma, from / to);
  const radius = Math.ceil(CUT_OFF_SIGMAS * Math.sqrt(variance)) + 1;
  for (const offset of sharpening ? [-1, 0, 1] : [0]) {
    const centre = ((output + offset + 0.5) * from) / to;
    const first = Math.floor(centre) - radius;
    const bell = (_: unknown, tap: number): number =>
      Math.exp(-((first + tap + 0.5 - centre) ** 2) / (2 * variance));
    add(first, Array.from({ length: 2 * radius + 1 }, bell), offset ? -sharpening : 1 + 2 * sharpening);
  }
  return weights;
}

function footprintOf(weightsByPixel: Map<number, number>): Footprint {
  const pixels = Int32Array.from(weightsByPixel.keys()).sort();
  const first = pixels[0];
  const weights = new Float64Array(pixels[pixels.length - 1] - first + 1);
  for (const [pixel, weight] of weightsByPixel) weights[pixel - first] = weight;
  return { first, weights };
}

/** Resamples the rows and transposes, so that calling it twice does both axes. */
function resampleRows(plane: Plane, to: number, sigma: number, edge: BlurEdge): Plane {
  const effective = Math.min(sigma, 2 * saturatingSigma(plane.width, edge));
  return weighRows(plane, to, (x) => footprintOf(weightsAt(x, plane.width, to, effective, edge)));
}

/** Blurs and resizes a plane. */
export function resamplePlane(plane: Plane, size: Size, sigma: Pair, edge: BlurEdge): Plane {
  const transposed = resampleRows(plane, size.width, sigma[0], edge);
  const resampled = resampleRows(transposed, size.height, sigma[1], edge);
  if (plane.isFloatData) return resampled;
  // Sharpening overshoots a little, so clamp to valid premultiplied colours.
  const { data } = resampled;
  return { ...resampled, data: data.map((value, index) => Math.max(Math.min(value, data[index | 3], 1), 0)) };
}
