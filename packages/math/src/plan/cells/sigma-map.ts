// A gather can serve any sigma at any pixel. Where the map is low, high or smooth, less will do.
import { PIXEL_VARIANCE } from '../../kernels/pixel.js';
import type { BlurLight } from '../../types.js';
import { gatherReach, leastSigmaOf, STRENGTH_SLACK } from '../gather.js';
import { perAxis, resample, type GatherPass } from '../passes.js';
import { halved, leastHalvedStrength, MOST_HALVED_SLOPE } from './half-size.js';
import { narrowChain } from './narrow.js';
import {
  CELL_APRON,
  takeShortcuts,
  type CellMap,
  type CellRule,
  type Cells,
  type Shortcut,
} from './rules.js';

/** The error of a value that is filtered from the map, which matters where a level begins near 0. */
const VALUE_SLACK = 1e-5;

/** These are three quarters of all levels' texels. On the others, cells would cost what they save. */
const NARROWED_LEVELS = 2;

/** Two passes give each row its own sigma. On the worst image that costs 100 levels times sigma's slope along y. */
const MOST_SEPARABLE_SLOPE = 0.008;

/** Under this sigma one pass takes four fetches, and two take no fewer. */
const LEAST_SEPARABLE_SIGMA = 0.66;

/** Above this sigma few maps are gentle enough to repay a full-size raster. */
const MOST_SIGMA_WITH_TWO_PASSES = 8;

/** Values under that at which a level begins. */
function below({ sigma }: GatherPass, level: number): CellRule {
  return { atMost: leastSigmaOf(level) / Math.max(...sigma) / STRENGTH_SLACK - VALUE_SLACK };
}

/** Values over that at which a level begins. */
function above({ sigma }: GatherPass, level: number): CellRule {
  return { atLeast: (leastSigmaOf(level) / Math.max(...sigma)) * STRENGTH_SLACK + VALUE_SLACK };
}

function fromSource(pass: GatherPass): GatherPass {
  return { ...pass, levels: [], levelPairs: undefined };
}

function inTwoPasses(pass: GatherPass): Shortcut | undefined {
  const { sigma, edges, reach } = pass;
  const largest = Math.max(...sigma);
  const atLeast = LEAST_SEPARABLE_SIGMA / Math.min(...sigma);
  // The kernel has to stay within the rim, where the slope is known.
  const atMost = Math.sqrt((CELL_APRON / reach) ** 2 - PIXEL_VARIANCE) / largest;
  if (edges[1] === 'repeat' || largest > MOST_SIGMA_WITH_TWO_PASSES || atLeast > Math.min(atMost, 1))
    return undefined;
  const rule = { atLeast, atMost, slopeAlongY: MOST_SEPARABLE_SLOPE / largest };
  const alongX: GatherPass = {
    ...fromSource(pass),
    sigma: [sigma[0], 0],
    cells: { rule, unless: [], margin: [2, CELL_APRON + 2] },
  };
  return { rule, pass: { ...fromSource(pass), input: alongX, sigma: [0, sigma[1]] } };
}

function atHalfSize(pass: GatherPass, light: BlurLight): Shortcut | undefined {
  const atLeast = leastHalvedStrength(pass, light);
  if (atLeast === undefined) return undefined;
  const rule = { atLeast, relativeSlope: MOST_HALVED_SLOPE };
  const cells: Cells = { rule, unless: [], margin: [2, 2] };
  return { rule, pass: resample({ ...halved(pass), cells }, pass.grids) };
}

export function splitBySigmaMap(pass: GatherPass, light: BlurLight): CellMap {
  const { levels, levelPairs, input, grids } = pass;
  pass.isSplit = true;
  levels.slice(0, NARROWED_LEVELS).forEach(({ raster }, level) => {
    const margin = perAxis(
      (axis) => ((levelPairs ?? gatherReach(raster.grids[axis])) + 2) * raster.grids[axis].step,
    );
    narrowChain(raster, [below(pass, level), above(pass, level + 1)], margin);
  });
  const shortcuts: (Shortcut | undefined)[] = [
    { rule: { atMost: 0 }, pass: resample(input, grids) },
    inTwoPasses(pass),
    levels.length ? { rule: below(pass, 0), pass: fromSource(pass) } : undefined,
    atHalfSize(pass, light),
    levels.length ? { rule: above(pass, 0), pass: { ...pass, readsOnlyLevels: true } } : undefined,
  ];
  takeShortcuts(
    pass,
    shortcuts.filter((shortcut) => !!shortcut),
  );
  return { name: 'sigmaMap' };
}
