// Zoom and spin. Gaussians in log-scale, or in angle, add their variances. So a coarse pass of widely spaced fetches,
// and a fine pass that fills the gaps between them, make a long streak from a number of fetches that grows with √sigma.
import type { CheckedOptions } from '../options.js';
import { coveringGrid, perAxis, sizeOf, type EffectPass, type Grid, type Raster } from '../plan/passes.js';
import type { BlurEdge, Pair } from '../types.js';
import { streaksOf } from './definitions.js';
import { edgePastGutter, reachFor } from './smoothing.js';

/** Pixels between the fine pass's fetches. A bilinear fetch is about this wide, so no pixel is skipped. */
const SPACING = 1.25;

/** The coarse pass's fetches lie this many of the fine pass's deviations apart, which leaves a ripple of 0.5%. */
const COARSE_STEP = 1.8;

/** A streak of up to this sigma takes one pass, of at most 45 fetches in gamma light. */
const LONGEST_IN_ONE_PASS = 8;

/** The largest step in log-scale or in radians. The shaders' series for exp is good up to here. */
const LARGEST_STEP = 0.5;

/** The gutter is a multiple of this, so that an animation needs few texture sizes. */
const GUTTER_MULTIPLE = 16;

/** The deviation of the fine pass, for which both passes take the same number of fetches at `distance` from the centre. */
function fineDeviation(deviation: number, distance: number): number {
  const sigma = deviation * distance;
  const fine = sigma <= LONGEST_IN_ONE_PASS ? sigma : Math.sqrt((sigma * SPACING) / COARSE_STEP);
  return fine === sigma ? deviation : Math.min(fine / distance, LARGEST_STEP / COARSE_STEP);
}

export function planRadial(source: Raster, options: CheckedOptions): Raster {
  const { center, aspect, deviation } = streaksOf(options, sizeOf(source));
  const reach = reachFor(options);
  const [farX, farY] = perAxis((axis) => Math.max(center[axis], source.grids[axis].size - center[axis]));
  // How fast the farthest pixel's fetches move. In a stretched image, an offset on one axis becomes a longer one on the other.
  const distance = Math.max(Math.hypot(farX, farY * aspect), Math.hypot(farX / aspect, farY));
  const fine = fineDeviation(deviation, distance);
  const coarse = Math.sqrt(deviation ** 2 - fine ** 2);

  const pass = (
    input: Raster,
    grids: Pair<Grid>,
    edge: BlurEdge,
    own: number,
    leastStep: number,
  ): EffectPass => ({
    kind: 'effect',
    input,
    grids,
    edges: [edge, edge],
    step: {
      type: 'radial',
      direction: options.method === 'zoom' ? [1, 0] : [0, 1],
      center: perAxis((axis) => center[axis] - input.grids[axis].origin),
      aspect,
      deviation: own,
      reach: reach * own,
      spacing: SPACING,
      steps: [Math.min(leastStep, own), Math.min(own, LARGEST_STEP)],
    },
  });

  // The coarse pass goes first, since only the second pass's reach has to be stored around the image. A short streak
  // keeps it as a copy, so that every sigma uses the same shaders.
  const travel = options.method === 'zoom' ? Math.expm1(reach * fine) : Math.min(reach * fine, 2);
  const gutter = GUTTER_MULTIPLE * Math.ceil((distance * travel + 2) / GUTTER_MULTIPLE);
  const padded = perAxis((axis) => coveringGrid(source.grids[axis].size, 1, gutter));
  const first = pass(source, padded, options.edge, coarse, COARSE_STEP * fine);
  return pass(first, source.grids, edgePastGutter(options.edge), fine, 0);
}
