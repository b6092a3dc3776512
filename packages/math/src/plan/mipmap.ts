import { saturatingSigma, wraps } from '../edges.js';
import { mipAlpha } from '../kernels/mip.js';
import { sigmaVaries, type CheckedOptions } from '../options.js';
import type { BlurEdge } from '../types.js';
import { gauss } from './axis-filters.js';
import { DOWNSAMPLE_VARIANCE, downsampleTaps, type DownsampleFilter } from './downsample.js';
import { AXES, coveringGrid, perAxis, resample, type Raster } from './passes.js';

/**
 * Resampling widens the bare formula's blur by a factor that oscillates once an octave, as each new level joins. This
 * mean and amplitude minimise the worst misfit of a Gaussian to blurred edges, which is then 7%.
 */
export const MIP_WIDENING = 2.12;
export const MIP_SWING = 0.075;

/** The bare formula's sigma² at which α(0) reaches 1. Adding it lets the blur start right at sigma 0. */
export const MIP_SHARP_VARIANCE = 0.1239;

/** A level whose share is below this is only passed through. */
const NEGLIGIBLE_ALPHA = 0.004;

/** A 2×2 average is used while its texels are this much smaller than sigma; larger ones show as blocks. */
const BOX_MARGIN = 8;

/** A mirrored or repeated axis stops shrinking at this size, or its border texels would weigh too much. */
const LEAST_WRAPPED_TEXELS = 8;

/** α(level) for a blur that really comes out `sigma` wide. */
export function calibratedMipAlpha(level: number, sigma: number): number {
  const widening = MIP_WIDENING * (1 + MIP_SWING * Math.cos(2 * Math.PI * Math.log2(Math.max(sigma, 1))));
  return mipAlpha(level, Math.sqrt((sigma / widening) ** 2 + MIP_SHARP_VARIANCE));
}

function nextMip(
  mip: Raster,
  level: number,
  filter: DownsampleFilter,
  source: Raster,
  edge: BlurEdge,
): Raster {
  const lengths = perAxis((axis) => source.grids[axis].size);
  const step = 2 ** (level + 1);
  const shrinks = perAxis((axis) => !wraps(edge) || lengths[axis] >= LEAST_WRAPPED_TEXELS * step);
  const edges = [edge, edge] as const;
  const grids = perAxis((axis) => (shrinks[axis] ? coveringGrid(lengths[axis], step, 2) : mip.grids[axis]));
  let next: Raster =
    shrinks[0] || shrinks[1]
      ? { kind: 'taps', input: mip, grids, edges, taps: downsampleTaps(filter, shrinks) }
      : mip;
  for (const axis of AXES) {
    if (shrinks[axis]) continue;
    // This axis keeps its grid, and gets the blur that a downsample and an upsample would have added.
    const saturation = saturatingSigma(lengths[axis], edge);
    const variance = Math.min(2 * DOWNSAMPLE_VARIANCE.tent * 4 ** level, saturation ** 2);
    next = { ...gauss(next, axis, grids[axis], variance, 3.5, edge), edges, fold: undefined };
  }
  return next;
}

/** A weighted sum of mip levels, blended from the coarsest to the finest. */
export function planMipmap(source: Raster, options: CheckedOptions): Raster {
  const [sigma] = options.sigma;
  const edges = [options.edge, options.edge] as const;
  const varies = sigmaVaries(options);
  if (sigma === 0) return source;

  const mips: Raster[] = [source];
  for (let level = 0; calibratedMipAlpha(level, sigma) < 1; level++) {
    const filter = !varies && sigma >= BOX_MARGIN * 2 ** level ? 'box' : 'tent';
    mips.push(nextMip(mips[level], level, filter, source, options.edge));
  }
  let result = mips[mips.length - 1];
  for (let level = mips.length - 2; level >= 0; level--) {
    if (!varies && calibratedMipAlpha(level, sigma) < NEGLIGIBLE_ALPHA) return resample(result, source.grids);
    const input = mips[level];
    result = { kind: 'mip-blend', input, coarser: result, grids: input.grids, edges, level, sigma };
  }
  return result;
}
