// Most of a mask is pure background or pure subject. Only the cells on the outline have to read it.
import type { CheckedOptions } from '../../options.js';
import type { Pair } from '../../types.js';
import { needsConversion, type Plan } from '../plan.js';
import { perAxis, resample, type CompositePass, type ConvertPass, type Pass, type Tap } from '../passes.js';
import { narrowChain } from './narrow.js';
import { CELL_APRON, CELL_SIDE, takeShortcuts, type CellMap, type CellRule, type Shortcut } from './rules.js';

const BACKGROUND: CellRule = { atMost: 0 };
const SUBJECT: CellRule = { atLeast: 1 };
const CLEAR: CellRule = { isClear: true };

/** In sigmas. A subject farther off takes at most 1e-4 of a pixel's weight, a thirtieth of a level. */
const SUBJECT_REACH = 4;

/** Under a wider blur than this many cells, few are clear. */
const MOST_CLEARANCE = 4;

function weighingShortcuts(pass: ConvertPass): Shortcut[] {
  const { input, grids, edges, weighs, conversion, taps = [[0, 0, 1]], filteredTaps = taps } = pass;
  const isPlain = weighs === 'colours' && !needsConversion(conversion);
  const unmasked: Pass = isPlain
    ? { kind: 'taps', input, grids, edges, taps: filteredTaps, isDownsample: true }
    : pass;
  const nothing: Pass = { ...pass, weighs: 'weights', taps: taps.map(([x, y]): Tap => [x, y, 0]) };
  return [
    { rule: BACKGROUND, weight: 'gained', pass: unmasked },
    { rule: SUBJECT, weight: 'gained', pass: nothing },
  ];
}

function compositingShortcuts(pass: CompositePass, { clearance }: CellMap): Shortcut[] {
  const sharp: Shortcut = { rule: SUBJECT, pass: { ...pass, input: pass.sharp, weights: undefined } };
  const blurred: Shortcut = {
    rule: CLEAR,
    weight: 'lost',
    pass: resample(pass.input, pass.grids),
  };
  return clearance ? [sharp, blurred] : [sharp];
}

/** A sigma map's gathers are most of the work, so they leave out the cells in which the composite will not read them. */
function narrowGathers({ input, weights }: CompositePass, { clearance }: CellMap): void {
  const margin: Pair = [2, 2];
  if (weights?.kind === 'gather')
    weights.cells = { unless: clearance ? [SUBJECT, CLEAR] : [SUBJECT], margin };
  // Second, since an opaque image's colours hold its weights too.
  if (input.kind === 'gather') input.cells = { unless: [SUBJECT], margin };
}

/** Nor does it read the weights of a plain Gaussian there. */
function narrowWeights({ input, weights }: CompositePass, { clearance }: CellMap): void {
  if (!clearance || !weights || weights === input) return;
  narrowChain(
    weights,
    [SUBJECT, CLEAR],
    perAxis((axis) => weights.grids[axis].step),
  );
}

function clearanceFor({ resizing }: Plan, { method, edge, sigma }: CheckedOptions): number | undefined {
  // Each of these reaches otherwise than `sigma` says.
  if (method !== 'gaussian' || edge === 'repeat' || resizing) return undefined;
  const cells = Math.max(Math.ceil((SUBJECT_REACH * Math.max(...sigma) - CELL_APRON) / CELL_SIDE), 1);
  return cells > MOST_CLEARANCE ? undefined : cells;
}

export function splitByMask(plan: Plan, options: CheckedOptions): CellMap {
  const map: CellMap = { name: 'mask', clearance: clearanceFor(plan, options) };
  for (const pass of plan.passes) {
    if (pass.kind === 'convert' && pass.weighs) takeShortcuts(pass, weighingShortcuts(pass));
    if (pass.kind !== 'composite') continue;
    narrowGathers(pass, map);
    narrowWeights(pass, map);
    takeShortcuts(pass, compositingShortcuts(pass, map));
  }
  return map;
}
