// A ramp along one axis gives all pixels of a line the same sigma. Its blur is therefore separable: two "graded"
// passes, one for each axis, replace a two-dimensional gather and take far fewer fetches.
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import { rampOffset, strengthAtOffset } from '../shapes/ramp.js';
import type { Axis, BlurEdge, Box, Pair, Ramp } from '../types.js';
import { levelFor } from './gather.js';
import {
  perAxis,
  withAxis,
  type GatherLevel,
  type GatherPass,
  type GradedPass,
  type Grid,
  type Raster,
} from './passes.js';

/** Neighbouring lines between the same two stops. */
export interface Band {
  start: number;
  length: number;
  /** At the centres of its first and its last line. */
  firstStrength: number;
  lastStrength: number;
}

/** From this sigma on, a pixel's nearest neighbours weigh 1e-4, so the support must include both. */
const LEAST_SPREADING_SIGMA = 0.135;

const LEAST_GRID_LINES = 64;

/** Splits a band at each line that `canShare` says cannot go with the first line of the current part. */
function split(
  band: Pick<Band, 'start' | 'length'>,
  strengthAt: (line: number) => number,
  canShare: (first: number, line: number) => boolean,
): Band[] {
  const bands: Band[] = [];
  const bandEnd = band.start + band.length;
  let start = band.start;
  while (start < bandEnd) {
    let end = start + 1;
    while (end < bandEnd && canShare(start, end)) end++;
    const [firstStrength, lastStrength] = [strengthAt(start), strengthAt(end - 1)];
    bands.push({ start, length: end - start, firstStrength, lastStrength });
    start = end;
  }
  return bands;
}

export function bandsOf(ramp: Ramp, axis: Axis, length: number): Band[] {
  const offsetAt = (line: number): number => rampOffset(ramp, ...withAxis([0, 0], axis, line + 0.5));
  const stopsBefore = Int8Array.from({ length }, (_, line) => {
    const offset = offsetAt(line);
    return ramp.stops.findIndex((stop) => stop.offset > offset);
  });
  return split(
    { start: 0, length },
    (line) => strengthAtOffset(ramp, offsetAt(line)),
    (first, line) => stopsBefore[first] === stopsBefore[line],
  );
}

export function boxOf({ start, length }: Band, axis: Axis, { grids }: Raster): Box {
  const [x, y] = withAxis([0, 0], axis, start);
  const [width, height] = withAxis([grids[0].size, grids[1].size], axis, length);
  return { x, y, width, height };
}

/** A band's lines and one more on each side, rounded up so that an animated sigma needs few sizes. */
function gridAround({ start, length }: Band, { size }: Grid): Grid {
  const lines = 2 ** Math.ceil(Math.log2(Math.max(length + 2, LEAST_GRID_LINES)));
  return { origin: Math.max(start - 1, 0), step: 1, size: Math.min(lines, size) };
}

/** The level that a pixel reads, and its number of fetches on each axis. */
interface Sampling {
  level: GatherLevel;
  pairs: Pair;
}

/** A line's pixels share one filter kernel, so under a mask they all need the longer `softReach`. */
function levelPairsOf({ levelPairs, reach, softReach }: GatherPass): number | undefined {
  return softReach > reach ? undefined : levelPairs;
}

function samplingFor(gather: GatherPass, unblurred: GatherLevel, strength: number): Sampling {
  const level = gather.levels[levelFor(gather, strength)] ?? unblurred;
  const levelPairs = levelPairsOf(gather);
  const pairs = perAxis((axis) => {
    if (level !== unblurred && levelPairs) return levelPairs;
    const sigma = Math.min(gather.sigma[axis] * strength, gather.saturation[axis]);
    if (sigma < LEAST_SPREADING_SIGMA) return 1;
    const missing =
      Math.sqrt(sigma ** 2 + PIXEL_VARIANCE - level.variance[axis]) / level.raster.grids[axis].step;
    const least = Math.max(Math.ceil(gather.softReach * missing), 2);
    // Each kernel length needs a band of its own, so lengths over 3 are rounded up to odd numbers.
    return least > 3 ? least | 1 : least;
  });
  return { level, pairs };
}

/** What `gather` would give in a band, as two passes for each level and length of kernel in it. */
export function planGraded(gather: GatherPass, band: Band, slopeAxis: Axis): GradedPass[] {
  const gain = (band.lastStrength - band.firstStrength) / Math.max(band.length - 1, 1);
  const strengthAt = (line: number): number => Math.max(band.firstStrength + gain * (line - band.start), 0);
  const unblurred: GatherLevel = { raster: gather.input, variance: [0, 0] };
  const samplings = Array.from({ length: band.length }, (_, index) =>
    samplingFor(gather, unblurred, strengthAt(band.start + index)),
  );
  const canShare = (first: number, line: number): boolean => {
    const [a, b] = [samplings[first - band.start], samplings[line - band.start]];
    return a.level === b.level && a.pairs[0] === b.pairs[0] && a.pairs[1] === b.pairs[1];
  };

  return split(band, strengthAt, canShare).map((part) => {
    const { level, pairs } = samplings[part.start - band.start];
    const along = (axis: Axis, input: Raster, grids: Pair<Grid>): GradedPass => ({
      kind: 'graded',
      input,
      axis,
      grids,
      edges: withAxis<BlurEdge>(['clamp', 'clamp'], axis, level === unblurred ? gather.edges[axis] : 'clamp'),
      lines: { axis: slopeAxis, start: part.start, length: part.length },
      firstSigma: gather.sigma[axis] * part.firstStrength,
      lastSigma: gather.sigma[axis] * part.lastStrength,
      saturation: gather.saturation[axis],
      inputVariance: level.variance[axis],
      pairs: pairs[axis],
      isCutShort: level !== unblurred && !!levelPairsOf(gather),
    });
    const across = slopeAxis ? 0 : 1;
    const grid = gridAround(part, gather.grids[slopeAxis]);
    const first = along(slopeAxis, level.raster, withAxis(level.raster.grids, slopeAxis, grid));
    return { ...along(across, first, gather.grids), windows: [boxOf(part, slopeAxis, gather)] };
  });
}
