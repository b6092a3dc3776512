import { saturatingSigma } from '../edges.js';
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import type { CheckedOptions } from '../options.js';
import { resamplingFor } from '../resize.js';
import type { Axis, BlurLight, Pair } from '../types.js';
import { direct, gauss, MASKED_EXTRA_REACH } from './axis-filters.js';
import { downsample, DOWNSAMPLE_VARIANCE, type DownsampleFilter } from './downsample.js';
import {
  AXES,
  coveringGrid,
  perAxis,
  resample,
  sameGrid,
  separableTaps,
  UNFILTERED,
  withAxis,
  type Grid,
  type Raster,
  type Processor,
} from './passes.js';

/**
 * Each margin is the least sigma, in texels of the grid concerned, that keeps a stage's error small. Together they keep
 * any image within the bound in tooling/testing/src/worst-case.ts, as the tests that use it prove.
 */
interface Margins {
  /** After the first downsample, whose tent filter is the poorest approximation of a Gaussian. */
  firstDownsample: number;
  /** After each further downsample. */
  downsample: number;
  /** After a second, `binomial` downsample. Only a CPU uses it, by doing both downsamples at once in integers. */
  binomial: number;
  /** Before a `diagonal` or a `box` downsample. */
  diagonal: number;
  box: number;
  /** On the coarsest grid, which the spline upsamples: without any downsample, and with one or more. */
  fullCoarsest: number;
  coarsest: number;
  /** On the grid that one bilinear fetch upsamples by 4, and by 8. */
  upsampleBy4: number;
  upsampleBy8: number;
  /** Where the Gaussian is truncated, in deviations: at full resolution, and after downsampling. */
  fullReach: number;
  reach: number;
}

/** Linear light needs wider margins, because encoding magnifies errors in the dark. */
const MARGINS: Record<BlurLight, Margins> = {
  gamma: {
    firstDownsample: 1.75,
    downsample: 2,
    binomial: 1.3,
    diagonal: 12,
    box: 96,
    fullCoarsest: 1.2,
    coarsest: 1.25,
    upsampleBy4: 3.5,
    upsampleBy8: 4,
    fullReach: 3.3,
    reach: 3.45,
  },
  linear: {
    firstDownsample: 3,
    downsample: 2,
    binomial: 2,
    diagonal: 12,
    box: 384,
    fullCoarsest: 1.6,
    coarsest: 1.5,
    upsampleBy4: 4,
    upsampleBy8: 5,
    fullReach: 4,
    reach: 4.2,
  },
};

/**
 * How much coarser than its input the coarsest grid may be. On a GPU, few choices mean few texture sizes while sigma
 * animates. On a CPU, simple fractions give weights with a short period.
 */
const COARSENINGS: Record<Processor, number[]> = { gpu: [8 / 3, 2.4, 2, 5 / 3], cpu: [4, 3, 2.5, 2, 5 / 3] };

/** The margin on the grid that one bilinear fetch upsamples by more than 8, in either light. */
const WIDE_UPSAMPLE = 8;

const SPLINE_VARIANCE = 1 / 3;

/** For a smaller factor, the spline's extra pass costs more than it saves. */
const LEAST_SPLINE_UPSAMPLE = 1.5;

/** The steps, in pixels, of the grids that one axis passes through. */
interface AxisRoute {
  downsamples: number;
  coarsestStep: number;
  /** The spline writes this grid. */
  splinedStep: number;
  /** One bilinear fetch takes this grid to full size. The step is `splinedStep`, or half of it. */
  lastStep: number;
}

/** The factor for a sigma, in texels, too small for `COARSENINGS`. Sigma is least after the first downsample. */
function slightCoarsening(sigma: number, { downsample, coarsest }: Margins): number {
  if (sigma >= downsample) return downsample / coarsest;
  return sigma >= 1.82 ? 1.4 : 1;
}

function route(sigma: number, usual: Margins, processor: Processor): AxisRoute | undefined {
  // A `box` downsample uses up much of the error bound. Wider margins make up for it, cheaply on such small grids.
  const margins = sigma < usual.box ? usual : MARGINS.linear;
  const doublings = (margin: number): number => Math.floor(Math.log2(sigma / margin));
  const coarsen = (step: number, margin: number): number | undefined =>
    COARSENINGS[processor].map((factor) => factor * step).find((coarser) => sigma >= margin * coarser);
  if (doublings(margins.firstDownsample) < 1) {
    const coarsestStep = coarsen(1, margins.fullCoarsest);
    return coarsestStep ? { downsamples: 0, coarsestStep, splinedStep: 1, lastStep: 1 } : undefined;
  }

  const usualDownsamples = Math.max(doublings(margins.downsample), 1);
  const downsamples = Math.max(
    usualDownsamples,
    processor === 'cpu' && sigma >= 4 * margins.binomial ? 2 : 1,
  );
  const step = 2 ** downsamples;
  const coarsestStep = coarsen(step, margins.coarsest) ?? step * slightCoarsening(sigma / step, margins);
  // Upsampling by 2 adds the same variance at every pixel, so a step of 2 needs no margin.
  const lastStep =
    2 **
    Math.max(
      doublings(WIDE_UPSAMPLE),
      Math.min(doublings(margins.upsampleBy8), 3),
      Math.min(doublings(margins.upsampleBy4), 2),
      1,
    );
  // On a CPU, a last upsample by 2 would have the spline write twice as many rows, which costs more than it saves.
  if (processor === 'cpu' && downsamples > 1 && lastStep === 2)
    return { downsamples, coarsestStep, splinedStep: 1, lastStep: 1 };
  return {
    downsamples,
    coarsestStep,
    splinedStep: Math.max(lastStep, Math.min(2 ** usualDownsamples, 4)),
    lastStep,
  };
}

/** The variance that a bilinear upsample from an even step adds, averaged over the pixels. */
export function upsampleVariance(step: number): number {
  return step > 1 ? (step * step) / 6 + PIXEL_VARIANCE : 0;
}

/** A grid that holds the four texels which the spline needs around every centre of `target`. */
function splineSupport(target: Grid, step: number): Grid {
  const firstCentre = target.origin + target.step / 2;
  return {
    origin: firstCentre - 1.5 * step,
    step,
    size: Math.floor(((target.size - 1) * target.step) / step) + 4,
  };
}

function downsampleFilter(
  sigma: Pair,
  axes: Pair<boolean>,
  step: number,
  margins: Margins,
): DownsampleFilter {
  const least = Math.min(...sigma.filter((_, axis) => axes[axis])) / step;
  if (step > 1 && least < 2 * margins.downsample) return 'binomial';
  return least >= margins.box ? 'box' : least >= margins.diagonal && axes[0] && axes[1] ? 'diagonal' : 'tent';
}

interface AxisPlan {
  /** The deviation that decides how far the axis may be downsampled. */
  sigma: number;
  /** The total variance that the passes must add, in image space. */
  variance: number;
  /** Undefined where the direct kernel is cheapest. */
  route?: AxisRoute;
  /** The grids written by the spline, by the upsample by 2 after it, and by the final upsample. */
  splined: Grid;
  last: Grid;
  end: Grid;
  sharpening: number;
}

function planAxis(from: Grid, to: Grid, sigma: number, margins: Margins, processor: Processor): AxisPlan {
  if (sameGrid(from, to)) {
    const found = route(sigma, margins, processor);
    const gridAt = (step = 1): Grid => coveringGrid(from.size, step, step > 1 ? 1 : 0);
    const grids = { splined: gridAt(found?.splinedStep), last: gridAt(found?.lastStep), end: to };
    return { sigma, variance: sigma ** 2 + PIXEL_VARIANCE, route: found, ...grids, sharpening: 0 };
  }
  // The spline, or the Gaussian itself, can write any grid, so no bilinear upsample follows.
  const { variance, sharpening } = resamplingFor(sigma, to.step);
  const deviation = Math.sqrt(variance);
  const { downsamples = 0, coarsestStep = 0 } = route(deviation, margins, processor) ?? {};
  const end = sharpening ? { origin: to.origin - to.step, step: to.step, size: to.size + 2 } : to;
  const worthASpline = coarsestStep >= LEAST_SPLINE_UPSAMPLE * to.step;
  return {
    sigma: deviation,
    variance,
    route: { downsamples, coarsestStep: worthASpline ? coarsestStep : 0, splinedStep: 1, lastStep: 1 },
    splined: end,
    last: end,
    end,
    sharpening,
  };
}

function sharpen(input: Raster, grids: Pair<Grid>, amounts: Pair): Raster {
  const taps = separableTaps(
    perAxis((axis) => {
      const amount = amounts[axis];
      return amount
        ? [-1, 0, 1].map((offset) => ({ offset, weight: offset ? -amount : 1 + 2 * amount }))
        : UNFILTERED;
    }),
  );
  return { ...resample(input, grids), taps, overshoots: true };
}

/**
 * The default method, onto any grid. Each axis is downsampled, blurred onto a grid of about one texel per sigma, and
 * upsampled again. Variances add, so the Gaussian in the middle supplies just what the resampling does not.
 */
export function planGaussian(
  source: Raster,
  options: CheckedOptions,
  processor: Processor,
  output = source.grids,
): Raster {
  const { sigma, edge, light, hasMask } = options;
  // A CPU filters one axis at a time, which the diagonal downsample does not allow.
  const margins = processor === 'cpu' ? { ...MARGINS[light], diagonal: Infinity } : MARGINS[light];
  const plans = perAxis((axis) => {
    const from = source.grids[axis];
    const saturated = Math.min(sigma[axis], saturatingSigma(from.size, edge));
    return planAxis(from, output[axis], saturated, margins, processor);
  });
  const missing = plans.map((plan) => plan.variance);
  let raster = source;

  for (let level = 0; plans.some((plan) => level < (plan.route?.downsamples ?? 0)); level++) {
    const axes = perAxis((axis) => level < (plans[axis].route?.downsamples ?? 0));
    const filter = downsampleFilter([plans[0].sigma, plans[1].sigma], axes, 2 ** level, margins);
    raster = downsample(raster, filter, axes, edge);
    for (const axis of AXES) if (axes[axis]) missing[axis] -= DOWNSAMPLE_VARIANCE[filter] * 4 ** level;
  }

  const splinedAxes: Axis[] = [];
  for (const axis of AXES) {
    const { route: axisRoute, splined, sharpening } = plans[axis];
    if (!axisRoute) continue;
    const { downsamples, coarsestStep, splinedStep, lastStep } = axisRoute;
    const needsSpline = coarsestStep > splined.step;
    const variance =
      missing[axis] -
      upsampleVariance(splinedStep / lastStep) * lastStep ** 2 -
      upsampleVariance(lastStep) -
      (needsSpline ? SPLINE_VARIANCE * coarsestStep ** 2 : 0);
    const grid = needsSpline ? splineSupport(splined, coarsestStep) : splined;
    // Sharpening would magnify the error of a short support.
    const reach = sharpening ? MARGINS.linear.reach : downsamples ? margins.reach : margins.fullReach;
    raster = gauss(raster, axis, grid, variance, reach + (hasMask ? MASKED_EXTRA_REACH : 0), edge);
    // Upsampling in the opposite order revisits the same sizes, and so reuses textures.
    if (needsSpline) splinedAxes.unshift(axis);
  }
  for (const axis of AXES) if (!plans[axis].route) raster = direct(raster, axis, plans[axis].sigma, options);
  for (const axis of splinedAxes) {
    const grids = withAxis(raster.grids, axis, plans[axis].splined);
    raster = { kind: 'spline', input: raster, axis, grids, edges: ['clamp', 'clamp'] };
  }
  for (const stage of ['last', 'end'] as const) {
    const grids = perAxis((axis) => plans[axis][stage]);
    if (!AXES.every((axis) => sameGrid(grids[axis], raster.grids[axis]))) raster = resample(raster, grids);
  }
  const sharpening = perAxis((axis) => plans[axis].sharpening);
  return Math.max(...sharpening) > 0 ? sharpen(raster, output, sharpening) : raster;
}
