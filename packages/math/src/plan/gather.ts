import { saturatingSigma, wraps } from '../edges.js';
import type { CheckedOptions } from '../options.js';
import type { Axis, BlurEdge, BlurLight } from '../types.js';
import { gauss, MASKED_EXTRA_REACH } from './axis-filters.js';
import { downsample, DOWNSAMPLE_VARIANCE } from './downsample.js';
import {
  AXES,
  coveringGrid,
  perAxis,
  resample,
  withAxis,
  type GatherLevel,
  type GatherPass,
  type Grid,
  type Raster,
} from './passes.js';

/** Below this sigma a pixel gathers from the source itself. */
export const GATHER_FIRST_SIGMA = 2.2;

/** Where a level's Gaussian and a pixel's are truncated, in deviations. Linear light shows more of a tail. */
const LEVEL_REACH: Record<BlurLight, number> = { gamma: 3.7, linear: 4.2 };
const PIXEL_REACH: Record<BlurLight, number> = { gamma: 2.9, linear: 3.9 };

/** The longest reach that fits in the gutters. */
const MASKED_PIXEL_REACH = 4.5;

/**
 * A level has one texel per sigma at the bottom of its range, and is blurred by this many texels. The gather
 * adds from 0.6 to 1.17 more. An even split between the two aliases least; this leans to a cheaper gather.
 */
const LEVEL_DEVIATION = 0.8;

/** Six texels truncate the widest gather on a level at 2.6 deviations, and the shader compensates. */
const LEVEL_PAIRS = 3;

/** In texels. These gutters fit the widest gather around a border pixel. */
const LEVEL_GUTTER = 6;
const FULL_SIZE_GUTTER = 10;

/** A level is drawn from the smallest pyramid raster that has at least this many texels to each of its own. */
const PYRAMID_MARGIN: Record<BlurLight, number> = { gamma: 1, linear: 1.4 };

/** If the image ends inside a texel, its wrapped copies sum to a flat colour only under a wider Gaussian. */
const UNEVEN_FOLD_MARGIN = 2;

/** A shader computes strength in 32 bits, so rounding may make it pick the neighbouring level. */
export const STRENGTH_SLACK = 1.001;

/** No gather reads farther than this, in texels of a grid. */
export function gatherReach({ step }: Grid): number {
  return step > 1 ? LEVEL_GUTTER : FULL_SIZE_GUTTER;
}

export function leastSigmaOf(level: number): number {
  return GATHER_FIRST_SIGMA * 2 ** (level / 2);
}

/** The level that serves a pixel of this strength. −1 stands for the source. */
export function levelFor({ levels, sigma }: GatherPass, strength: number): number {
  const level = Math.floor(2 * Math.log2((Math.max(...sigma) * strength) / GATHER_FIRST_SIGMA));
  return Math.min(Math.max(level, -1), levels.length - 1);
}

/** A Gaussian whose sigma varies by pixel: prefiltered levels √2 apart, and a small Gaussian on top of one. */
export function planGather(source: Raster, { sigma, edge, light, hasMask }: CheckedOptions): GatherPass {
  const largest = Math.max(...sigma);
  const saturation = perAxis((axis) => Math.min(sigma[axis], saturatingSigma(source.grids[axis].size, edge)));
  const levelReach = LEVEL_REACH[light] + (hasMask ? MASKED_EXTRA_REACH : 0);
  const levels: GatherLevel[] = [];
  let pyramid = source;
  const pyramidVariance = [0, 0];
  const foldsExactly = (axis: Axis, step: number): boolean =>
    !wraps(edge) || source.grids[axis].size % step === 0;

  for (let index = 0; leastSigmaOf(index) < largest; index++) {
    const least = leastSigmaOf(index);
    const steps = perAxis((axis) => Math.min(least * (sigma[axis] / largest), saturation[axis]));
    const axes = perAxis((axis) => {
      const step = 2 * pyramid.grids[axis].step;
      return steps[axis] >= (foldsExactly(axis, step) ? PYRAMID_MARGIN[light] : UNEVEN_FOLD_MARGIN) * step;
    });
    if (axes[0] || axes[1]) {
      for (const axis of AXES)
        if (axes[axis]) pyramidVariance[axis] += DOWNSAMPLE_VARIANCE.tent * pyramid.grids[axis].step ** 2;
      pyramid = downsample(pyramid, 'tent', axes, edge);
    }
    // An axis with too little blur to downsample stays at full size, and only the gather blurs it.
    const variance = perAxis((axis) => (steps[axis] > 1.5 ? (LEVEL_DEVIATION * steps[axis]) ** 2 : 0));
    let raster = pyramid;
    for (const axis of AXES) {
      const length = source.grids[axis].size;
      if (variance[axis] > 0) {
        const grid = coveringGrid(length, steps[axis], LEVEL_GUTTER);
        raster = gauss(raster, axis, grid, variance[axis] - pyramidVariance[axis], levelReach, edge);
      } else {
        const padded = withAxis(raster.grids, axis, coveringGrid(length, 1, FULL_SIZE_GUTTER));
        raster = { ...resample(raster, padded), edges: withAxis<BlurEdge>(['clamp', 'clamp'], axis, edge) };
      }
    }
    levels.push({ raster, variance });
  }
  return {
    kind: 'gather',
    input: source,
    grids: source.grids,
    edges: [edge, edge],
    sigma,
    saturation,
    levels,
    reach: PIXEL_REACH[light],
    softReach: hasMask ? MASKED_PIXEL_REACH : PIXEL_REACH[light],
    levelPairs:
      light === 'gamma' && levels.every((level) => Math.min(...level.variance) > 0) ? LEVEL_PAIRS : undefined,
  };
}
