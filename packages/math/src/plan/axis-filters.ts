import { gaussianRadius, gaussianTail, gaussianTaps } from '../kernels/gaussian.js';
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import type { CheckedOptions } from '../options.js';
import type { Axis, BlurEdge, BlurLight, Tap } from '../types.js';
import { pyramidEdge } from './downsample.js';
import { withAxis, type GaussPass, type Grid, type Raster } from './passes.js';

/**
 * The weight that a direct kernel may leave out. Half of it, beside a white edge, is 0.2 levels; in linear
 * light the encoding is 12.92 times as steep near black.
 */
const DIRECT_TAIL: Record<BlurLight, number> = { gamma: 1.5e-3, linear: 1e-4 };

/**
 * Where a mask is nearly 1, a pixel's near neighbours weigh so little that the background's far tail counts 570 times
 * as much. So a masked filter drops only this share of the usual tail, or reaches this many more deviations.
 */
const MASKED_TAIL_SHARE = 0.01;
export const MASKED_EXTRA_REACH = 0.9;

/** Longer kernels are computed in the shader, so that a few shaders serve every sigma. */
export const MAX_LISTED_TAPS = 9;

/** A Gaussian of `variance` (image space) along one axis, cut at `reach` deviations, onto `grid`. */
export function gauss(
  input: Raster,
  axis: Axis,
  grid: Grid,
  variance: number,
  reach: number,
  edge: BlurEdge,
): GaussPass {
  const { step } = input.grids[axis];
  const inPyramid = step > 1;
  return {
    kind: 'gauss',
    input,
    axis,
    grids: withAxis(input.grids, axis, grid),
    edges: withAxis<BlurEdge>(['clamp', 'clamp'], axis, inPyramid ? pyramidEdge(edge) : edge),
    variance: variance / step ** 2,
    pairs: Math.ceil((reach * Math.sqrt(variance)) / step),
    fold: inPyramid && (edge === 'mirror' || edge === 'repeat') ? edge : undefined,
  };
}

/** The weight that a direct kernel leaves out. A narrow kernel is mostly tail, so it keeps more than a wide one could. */
export function directTail(sigma: number, { light, hasMask }: CheckedOptions): number {
  return DIRECT_TAIL[light] * Math.min(sigma + 0.1, 1) * (hasMask ? MASKED_TAIL_SHARE : 1);
}

/** Blurs one axis at full resolution in a single pass, with linear sampling. */
export function direct(input: Raster, axis: Axis, sigma: number, options: CheckedOptions): Raster {
  const { edge } = options;
  const tail = directTail(sigma, options);
  const radius = gaussianRadius(sigma, tail);
  if (radius === 0) return input;
  if (radius + 1 > MAX_LISTED_TAPS) {
    const variance = sigma ** 2 + PIXEL_VARIANCE;
    return { ...gauss(input, axis, input.grids[axis], variance, 0, edge), pairs: radius + 1 };
  }
  const { offsets, weights } = gaussianTaps({ sigma, radius });
  // The last fetch reads a single pixel, so it is dropped if the tail can absorb that pixel's weight too.
  const dropsLastTap =
    radius > 1 && gaussianTail(sigma, radius - 1) + gaussianTail(sigma, radius) <= 2 * tail;
  const total = dropsLastTap ? 1 - weights[radius] : 1;
  if (dropsLastTap) offsets.pop();
  return {
    kind: 'taps',
    input,
    grids: input.grids,
    edges: withAxis<BlurEdge>(['clamp', 'clamp'], axis, edge),
    taps: offsets.map((offset, index): Tap =>
      axis ? [0, offset, weights[index] / total] : [offset, 0, weights[index] / total],
    ),
  };
}
