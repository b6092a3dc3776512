// A Gaussian at any angle is a blur across an axis, and then a blur along a slanted line. Variances add, so the first
// blur supplies just what the later steps do not.
import { wraps } from '../edges.js';
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import type { CheckedOptions } from '../options.js';
import { coveringGrid, withAxis, type EffectPass, type Grid, type Raster } from '../plan/passes.js';
import type { Axis, BlurEdge, Pair, Tap } from '../types.js';
import { covarianceOf, nearerAxis, slanted, type Covariance, type SlantedGaussian } from './covariance.js';
import { MAX_SLANT_TAPS } from './limits.js';
import { sheared } from './shear.js';
import { edgePastGutter, powerBelow, reachFor, smoothed } from './smoothing.js';
import { stencilOf, stencilSize } from './stencil.js';

/** The least value of the smaller sigma, in texels, on a coarse grid. */
const LEAST_SIGMA_IN_TEXELS = { gamma: 1.6, linear: 2.2 };

/** The deviation of a Gaussian that downsamples along the line, in texels of its output. */
const DOWNSAMPLE_SIGMA = 0.85;

/** The least sigma, in texels, for a bilinear upsample by more than 2. */
const BILINEAR_SIGMA = { gamma: 5, linear: 6.5 };

/** A streak this long, in texels, can be downsampled by plain means of neighbours. That bounds the size of the gutter. */
const SIGMA_FOR_MERGING = 160;

/** The variance that two shears add at a softness of 1, and two linear ones on average, in texels². */
const SHEAR_VARIANCE = { cubic: 2 / 3, linear: 1 / 3 };

/** A stencil holds this much of the deviation across, which keeps the slope from being rounded to whole pixels. */
const STENCIL_ACROSS = 0.5;

/** Two shears soften a sharp streak, so a short one is a stencil. The softer it is, the sooner shears will do. */
function longestStencil(across: number): number {
  return across < 0.8 ? 6.5 : 1.6;
}

/**
 * A grid that the edge mode can extend. A periodic image fills it exactly. Otherwise it has a gutter, at whose end the
 * blur has faded out or become the border's colour.
 */
function extensibleGrid(length: number, step: number, edge: BlurEdge, spread: number): Grid {
  if (!wraps(edge)) return coveringGrid(length, step, 8 * Math.ceil((spread / step + 1) / 8));
  const size = Math.ceil(length / step);
  return { origin: 0, step: length / size, size };
}

function smoothedOnAxis(
  input: Raster,
  axis: Axis,
  step: number,
  variance: number,
  options: CheckedOptions,
): Raster {
  const reach = reachFor(options);
  const grid = extensibleGrid(input.grids[axis].size, step, options.edge, reach * Math.sqrt(variance));
  return smoothed(input, axis, grid, variance, options.edge, reach);
}

/** Sums taps around each pixel of the image. The input has a step of 1. */
function gathered(input: Raster, grids: Pair<Grid>, edges: Pair<BlurEdge>, taps: Tap[]): EffectPass {
  const offset: Pair = [-input.grids[0].origin, -input.grids[1].origin];
  const step = { type: 'slant', axis: 0, scale: [1, 1], offset, slope: 0, taps } as const;
  return { kind: 'effect', input, grids, edges, step };
}

/** Undefined if the streak is too long. The last pass is a copy, so that all three shaders of a long streak are compiled. */
function planShort(source: Raster, gaussian: SlantedGaussian, options: CheckedOptions): Raster | undefined {
  const { axis, along, across } = gaussian;
  const reach = reachFor(options);
  const stencil = { ...gaussian, across: Math.min(across, STENCIL_ACROSS) };
  if (along > longestStencil(across) || stencilSize(stencil, reach) > MAX_SLANT_TAPS) return undefined;
  const input = smoothedOnAxis(source, axis ? 0 : 1, 1, across ** 2 - stencil.across ** 2, options);
  const { edge } = options;
  const streaked = gathered(input, source.grids, [edge, edge], stencilOf(stencil, reach));
  return gathered(streaked, source.grids, ['clamp', 'clamp'], [[0, 0, 1]]);
}

function planLong(
  source: Raster,
  { variances, xy }: Covariance,
  axis: Axis,
  options: CheckedOptions,
): Raster {
  const { edge, light, hasMask, sigma } = options;
  const reach = reachFor(options);
  const other = axis ? 0 : 1;
  const step = powerBelow(Math.min(...sigma) / LEAST_SIGMA_IN_TEXELS[light], Math.SQRT2);

  // Each pixel's integral adds variance on both axes, and the downsample supplies some of it along the line.
  const downsampleVariance = step > 1 ? (DOWNSAMPLE_SIGMA * step) ** 2 : 0;
  const widened = withAxis(
    [variances[0] + PIXEL_VARIANCE, variances[1] + PIXEL_VARIANCE],
    axis,
    variances[axis] + PIXEL_VARIANCE - downsampleVariance,
  );
  const line = slanted({ variances: widened, xy }, axis);

  const acrossStep = extensibleGrid(source.grids[other].size, step, edge, 0).step;
  // The shears supply as much of the variance across as they can, since the B-spline is the most exact cubic. At the
  // other end, the Catmull-Rom spline adds no variance, but it dulls fine detail about as much as a pixel's integral.
  const share =
    (line.across ** 2 - PIXEL_VARIANCE) / (SHEAR_VARIANCE.cubic * acrossStep ** 2 - PIXEL_VARIANCE);
  // Below 1 the cubic has negative weights, which could cancel a mask's small ones, so a masked shear is linear instead.
  const softness = share >= 1 ? 1 : hasMask ? undefined : Math.max(share, 0);
  const shearVariance = SHEAR_VARIANCE[softness === undefined ? 'linear' : 'cubic'];
  const acrossVariance = line.across ** 2 - shearVariance * acrossStep ** 2;
  let input = step > 1 ? smoothedOnAxis(source, axis, step, downsampleVariance, options) : source;
  if (acrossVariance > 1e-3) input = smoothedOnAxis(input, other, step, acrossVariance, options);

  const { step: inputStep } = input.grids[axis];
  const merged = Math.min(powerBelow(line.along / inputStep / SIGMA_FOR_MERGING, 2), 64);
  // Each of the two Gaussians below reaches past the other's output.
  const shear = { axis, slope: line.slope, reach: (reach + 1) * line.along + 4 * step, merged, softness };
  const image = sheared(input, source.grids, edge, shear);

  // The line is blurred onto a grid of about two texels for each sigma, and from there onto one for a bilinear upsample.
  const length = source.grids[axis].size;
  const lastStep = Math.max(powerBelow(line.along / BILINEAR_SIGMA[light], 2), line.along >= 4 ? 2 : 1);
  const bilinearVariance = lastStep > 1 ? lastStep ** 2 / 6 + PIXEL_VARIANCE : 0;
  let missing = line.along ** 2 - bilinearVariance - ((merged ** 2 - 1) * inputStep ** 2) / 12;
  let raster = image.raster;
  const smoothOnto = (grid: Grid, variance: number): void => {
    raster = smoothed(
      raster,
      axis,
      image.ownGrid(grid),
      variance / image.step ** 2,
      edgePastGutter(edge),
      reach,
    );
    missing -= variance;
  };
  const coarseStep = powerBelow(line.along / 1.4, Math.SQRT2);
  if (coarseStep >= 2 * image.step)
    smoothOnto(
      coveringGrid(length, coarseStep, Math.ceil(2 * reach) + 2),
      (DOWNSAMPLE_SIGMA * coarseStep) ** 2,
    );
  smoothOnto(coveringGrid(length, lastStep, 1), missing);
  return image.back(raster);
}

export function planAngle(source: Raster, options: CheckedOptions, angle: number): Raster {
  const covariance = covarianceOf(options.sigma, angle);
  const axis = nearerAxis(covariance);
  return planShort(source, slanted(covariance, axis), options) ?? planLong(source, covariance, axis, options);
}
