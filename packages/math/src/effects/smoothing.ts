// The Gaussian passes by which effects move between grids.
import { gauss, MASKED_EXTRA_REACH } from '../plan/axis-filters.js';
import type { CheckedOptions } from '../options.js';
import { sameGrid, withAxis, type GaussPass, type Grid, type Raster } from '../plan/passes.js';
import type { Axis, BlurEdge } from '../types.js';

/** Where a Gaussian is truncated, in deviations. Linear light magnifies errors in the dark. */
const REACH = { gamma: 3.4, linear: 4.2 };

/** Below this variance, in texels², a Gaussian's samples have noticeably less variance than the curve itself. */
const WELL_SAMPLED = 0.5;

/** A Gaussian this narrow leaves the texels unchanged. A narrower one would underflow in the shader. */
const LEAST_VARIANCE = 0.04;

export function reachFor({ light, hasMask }: CheckedOptions): number {
  return REACH[light] + (hasMask ? MASKED_EXTRA_REACH : 0);
}

/** The variance of the Gaussian whose samples at whole texels have the `wanted` variance. */
function varianceForSamples(wanted: number): number {
  if (wanted >= WELL_SAMPLED) return wanted;
  let [low, high] = [LEAST_VARIANCE, WELL_SAMPLED];
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    const [one, two, three] = [1, 4, 9].map((square) => 2 * Math.exp(-square / (2 * middle)));
    if ((one + 4 * two + 9 * three) / (1 + one + two + three) < wanted) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Adds `variance`, in image space, along one axis, and writes `grid`. A downsample in one pass takes about as many fetches
 * for each input texel whatever its factor is, so effects need no pyramid, and no plan of theirs has more levels than another.
 */
export function smoothed(
  input: Raster,
  axis: Axis,
  grid: Grid,
  variance: number,
  edge: BlurEdge,
  reach: number,
): GaussPass {
  const from = input.grids[axis];
  const { step } = from;
  const linesUp =
    sameGrid(from, grid) || (grid.step === step && Number.isInteger((grid.origin - from.origin) / step));
  const inTexels = linesUp ? varianceForSamples(variance / step ** 2) : variance / step ** 2;
  // A texel that lines up with the input has one neighbour fewer on one side.
  const radius = reach * Math.sqrt(inTexels) + (linesUp && inTexels > 0.16 ? 0.5 : 0);
  return {
    ...gauss(input, axis, grid, variance, reach, edge),
    // Texels line up across the axis, so that edge does not matter. On the source, `clamp` would need one more shader.
    edges: input.kind === 'source' ? [edge, edge] : withAxis<BlurEdge>(['clamp', 'clamp'], axis, edge),
    fold: undefined,
    variance: inTexels,
    pairs: Math.max(Math.ceil(radius), 2),
    anyLength: true,
  };
}

/** The edge for a raster whose gutter holds all that is read. It does not matter, so it is one whose shader exists already. */
export function edgePastGutter(edge: BlurEdge): BlurEdge {
  return edge === 'transparent' ? edge : 'clamp';
}

/** The largest power of `base` that is at most `value`, and at least 1. */
export function powerBelow(value: number, base: number): number {
  const power = base ** Math.floor(Math.log(Math.max(value, 1)) / Math.log(base) + 1e-9);
  return Math.abs(power - Math.round(power)) < 1e-6 ? Math.round(power) : power;
}
