// A gather can serve any sigma at any pixel. Where the map is low, high or smooth, a cheaper pass is enough.
import { PIXEL_VARIANCE } from '../../kernels/pixel.js';
import type { BlurLight } from '../../types.js';
import { CELL_APRON, type CellRule, type Cells } from '../cells.js';
import { gatherReach, leastSigmaOf, STRENGTH_SLACK } from '../gather.js';
import { perAxis, resample, type GatherPass, type Pass } from '../passes.js';
import { halfSizeGather, leastHalfSizeStrength, MOST_HALF_SIZE_SLOPE } from './half-size.js';
import { narrowed } from './narrow.js';
import { withShortcuts, type Shortcut } from './shortcuts.js';

/** The error of a value that is filtered from the map, which matters where a level begins near 0. */
const VALUE_SLACK = 1e-5;

/** The first two levels have three quarters of the texels. On the rest, cells would cost what they save. */
const NARROWED_LEVELS = 2;

/** Two passes give each row its own sigma. On the worst image that costs 100 levels times sigma's slope along y. */
const MOST_SEPARABLE_SLOPE = 0.008;

/** Under this sigma one pass takes four fetches, and two take no fewer. */
const LEAST_SEPARABLE_SIGMA = 0.66;

/** Above this sigma few maps are gentle enough to repay a full-size raster. */
const MOST_SIGMA_WITH_TWO_PASSES = 8;

function belowLevel({ sigma }: GatherPass, level: number): CellRule {
  return { atMost: leastSigmaOf(level) / Math.max(...sigma) / STRENGTH_SLACK - VALUE_SLACK };
}

function aboveLevel({ sigma }: GatherPass, level: number): CellRule {
  return { atLeast: (leastSigmaOf(level) / Math.max(...sigma)) * STRENGTH_SLACK + VALUE_SLACK };
}

function fromSource(pass: GatherPass): GatherPass {
  return { ...pass, levels: [], levelPairs: undefined };
}

function inTwoPasses(pass: GatherPass): Shortcut | undefined {
  const { sigma, edges, reach } = pass;
  const largest = Math.max(...sigma);
  const atLeast = LEAST_SEPARABLE_SIGMA / Math.min(...sigma);
  // The filter kernel has to stay within the apron, where the slope is known.
  const atMost = Math.sqrt((CELL_APRON / reach) ** 2 - PIXEL_VARIANCE) / largest;
  if (edges[1] === 'repeat' || largest > MOST_SIGMA_WITH_TWO_PASSES || atLeast > Math.min(atMost, 1))
    return undefined;
  const rule = { atLeast, atMost, slopeAlongY: MOST_SEPARABLE_SLOPE / largest };
  const alongX: GatherPass = {
    ...fromSource(pass),
    axis: 0,
    sigma: [sigma[0], 0],
    cells: { rule, unless: [], margin: [2, CELL_APRON + 2] },
  };
  return { rule, pass: { ...fromSource(pass), input: alongX, axis: 1, sigma: [0, sigma[1]] } };
}

function atHalfSize(pass: GatherPass, light: BlurLight): Shortcut | undefined {
  const atLeast = leastHalfSizeStrength(pass, light);
  if (atLeast === undefined) return undefined;
  const rule = { atLeast, relativeSlope: MOST_HALF_SIZE_SLOPE };
  const cells: Cells = { rule, unless: [], margin: [2, 2] };
  return { rule, pass: resample({ ...halfSizeGather(pass), cells }, pass.grids) };
}

/** Lets the first levels write only the cells whose pixels may pick them. */
function withNarrowLevels(pass: GatherPass): GatherPass {
  const levels = pass.levels.map((level, index) => {
    const { grids } = level.raster;
    const margin = perAxis((axis) => ((pass.levelPairs ?? gatherReach(grids[axis])) + 2) * grids[axis].step);
    const unless = [belowLevel(pass, index), aboveLevel(pass, index + 1)];
    return index < NARROWED_LEVELS ? { ...level, raster: narrowed(level.raster, unless, margin) } : level;
  });
  return { ...pass, levels };
}

export function splitBySigmaMap(whole: GatherPass, light: BlurLight): Pass {
  const pass = withNarrowLevels(whole);
  const { levels, input, grids } = pass;
  const shortcuts: (Shortcut | undefined)[] = [
    { rule: { atMost: 0 }, pass: resample(input, grids) },
    inTwoPasses(pass),
    levels.length ? { rule: belowLevel(pass, 0), pass: fromSource(pass) } : undefined,
    atHalfSize(pass, light),
    levels.length ? { rule: aboveLevel(pass, 0), pass: { ...pass, readsOnlyLevels: true } } : undefined,
  ];
  return withShortcuts(
    pass,
    shortcuts.filter((shortcut) => !!shortcut),
  );
}
