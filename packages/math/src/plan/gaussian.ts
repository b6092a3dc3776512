import { saturatingSigma } from '../edges.js';
import type { CheckedOptions } from '../options.js';
import type { BlurLight, Pair } from '../types.js';
import { direct, gauss, PIXEL_VARIANCE } from './axis-filters.js';
import { halve, HALVING_VARIANCE, type Halving } from './halving.js';
import {
  AXES,
  coveringGrid,
  perAxis,
  resample,
  withAxis,
  type Grid,
  type Layer,
  type Processor,
  type SourceLayer,
} from './passes.js';

/** Each figure is the least sigma, in texels of the grid concerned, that keeps a stage's error small. */
interface Margins {
  /** After the first halving, whose tent is the coarsest likeness of a bell. */
  firstHalving: number;
  /** After each further halving. */
  halving: number;
  /** Before a `diagonal` or a `box` halving. */
  diagonal: number;
  box: number;
  /** On the coarsest grid, from which the spline enlarges. */
  coarsest: number;
  /** On the grid from which one bilinear fetch enlarges by 4, and by 8 or more. */
  quadrupling: number;
  enlarging: number;
  /** Where the Gaussian is cut, in its own deviations: at full resolution, and where fetches are cheap. */
  fullReach: number;
  reach: number;
}

/** Linear light needs wider margins, because encoding magnifies errors in the dark. */
const MARGINS: Record<BlurLight, Margins> = {
  gamma: {
    firstHalving: 2.4,
    halving: 2,
    diagonal: 12,
    box: 96,
    coarsest: 1.25,
    quadrupling: 3.5,
    enlarging: 4,
    fullReach: 3.3,
    reach: 3.7,
  },
  linear: {
    firstHalving: 3,
    halving: 2.5,
    diagonal: 24,
    box: 256,
    coarsest: 1.6,
    quadrupling: 5,
    enlarging: 6,
    fullReach: 4,
    reach: 4.2,
  },
};

/**
 * How much coarser than its input the coarsest grid may be. On a GPU, few choices keep a sweep's textures
 * few. On a CPU, whole factors give every texel the same weights.
 */
const COARSENINGS: Record<Processor, number[]> = { gpu: [8 / 3, 2, 1.6], cpu: [4, 3, 2] };

const SPLINE_VARIANCE = 1 / 3;

/** The steps, in pixels, of the grids that one axis passes through. */
interface AxisRoute {
  halvings: number;
  coarsestStep: number;
  /** The spline writes this grid, and a bilinear fetch takes it to full size. */
  enlargedStep: number;
}

function route(sigma: number, margins: Margins, processor: Processor): AxisRoute | undefined {
  const doublings = (margin: number): number => Math.floor(Math.log2(sigma / margin));
  const halvings = doublings(margins.firstHalving) < 1 ? 0 : doublings(margins.halving);
  const step = 2 ** halvings;
  const coarsening = COARSENINGS[processor].find((factor) => sigma >= margins.coarsest * step * factor);
  if (halvings === 0) return coarsening ? { halvings, coarsestStep: coarsening, enlargedStep: 1 } : undefined;
  // Doubling adds the same variance at every pixel, so it needs no margin of its own.
  const enlargedStep =
    2 ** Math.max(doublings(margins.enlarging), Math.min(doublings(margins.quadrupling), 2), 1);
  return { halvings, coarsestStep: step * (coarsening ?? 1), enlargedStep };
}

/** The variance that a bilinear enlargement from an even step adds, averaged over the pixels. */
function enlargingVariance(step: number): number {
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

function halvingFilter(sigma: Pair, axes: Pair<boolean>, step: number, margins: Margins): Halving {
  const least = Math.min(...sigma.filter((_, axis) => axes[axis])) / step;
  return least >= margins.box ? 'box' : least >= margins.diagonal && axes[0] && axes[1] ? 'diagonal' : 'tent';
}

/**
 * The default method. Each axis is halved, blurred onto a grid of about one texel per sigma, and enlarged
 * again. Variances add, so the Gaussian in the middle supplies just what the resampling does not.
 */
export function planGaussian(
  source: SourceLayer,
  { sigma: asked, edge, light }: CheckedOptions,
  processor: Processor,
): Layer {
  // A CPU filters one axis at a time, which the diagonal halving does not allow.
  const margins = processor === 'cpu' ? { ...MARGINS[light], diagonal: Infinity } : MARGINS[light];
  const sigma = perAxis((axis) => Math.min(asked[axis], saturatingSigma(source.grids[axis].size, edge)));
  const routes = perAxis((axis) => route(sigma[axis], margins, processor));
  const missing = sigma.map((value) => value ** 2 + PIXEL_VARIANCE);
  let layer: Layer = source;

  for (let level = 0; routes.some((axisRoute) => axisRoute && level < axisRoute.halvings); level++) {
    const axes = perAxis((axis) => level < (routes[axis]?.halvings ?? 0));
    const filter = halvingFilter(sigma, axes, 2 ** level, margins);
    layer = halve(layer, filter, axes, edge);
    for (const axis of AXES) if (axes[axis]) missing[axis] -= HALVING_VARIANCE[filter] * 4 ** level;
  }

  const enlarged = perAxis((axis) => {
    const step = routes[axis]?.enlargedStep ?? 1;
    return coveringGrid(source.grids[axis].size, step, step > 1 ? 1 : 0);
  });
  const splined: (0 | 1)[] = [];
  for (const axis of AXES) {
    const axisRoute = routes[axis];
    if (!axisRoute) continue;
    const { halvings, coarsestStep, enlargedStep } = axisRoute;
    const needsSpline = coarsestStep > enlargedStep;
    const variance =
      missing[axis] -
      enlargingVariance(enlargedStep) -
      (needsSpline ? SPLINE_VARIANCE * coarsestStep ** 2 : 0);
    const grid = needsSpline ? splineSupport(enlarged[axis], coarsestStep) : enlarged[axis];
    layer = gauss(layer, axis, grid, variance, halvings ? margins.reach : margins.fullReach, edge);
    // Enlarging in the opposite order revisits the same sizes, and so the same textures.
    if (needsSpline) splined.unshift(axis);
  }
  for (const axis of AXES) if (!routes[axis]) layer = direct(layer, axis, sigma[axis], edge, light);
  for (const axis of splined) {
    layer = {
      kind: 'spline',
      input: layer,
      axis,
      grids: withAxis(layer.grids, axis, enlarged[axis]),
      edges: ['clamp', 'clamp'],
    };
  }
  return enlarged.some((grid) => grid.step > 1) ? resample(layer, source.grids) : layer;
}
