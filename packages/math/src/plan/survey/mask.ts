// Most of a mask is pure background or pure subject. Only the cells on the outline have to read it.
import type { Tap } from '../../types.js';
import type { CheckedOptions } from '../../options.js';
import { CELL_APRON, CELL_SIDE, type CellRule } from '../cells.js';
import {
  perAxis,
  resample,
  type CompositePass,
  type ConvertPass,
  type Pass,
  type Raster,
} from '../passes.js';
import { needsConversion, rewritten, type Plan } from '../plan.js';
import { narrowed } from './narrow.js';
import { withShortcuts, type Shortcut } from './shortcuts.js';

const BACKGROUND: CellRule = { atMost: 0 };
const SUBJECT: CellRule = { atLeast: 1 };
const CLEAR: CellRule = { isClear: true };

/** In sigmas. A subject farther off takes at most 1e-4 of a pixel's weight, a thirtieth of a level. */
const SUBJECT_REACH = 4;

/** In cells. Under a wider blur, too few cells are clear of the subject to be worth finding. */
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

function compositingShortcuts(pass: CompositePass, clearance?: number): Shortcut[] {
  const sharp: Shortcut = { rule: SUBJECT, pass: { ...pass, input: pass.sharp, weights: undefined } };
  const blurred: Shortcut = { rule: CLEAR, weight: 'lost', pass: resample(pass.input, pass.grids) };
  return clearance ? [sharp, blurred] : [sharp];
}

/** Lets the blurs of the colours and the weights skip the cells in which the composite does not read them. */
function withNarrowInputs(pass: CompositePass, clearance?: number): CompositePass {
  const narrowGather = (raster: Raster, unless: CellRule[]): Raster =>
    raster.kind === 'gather' ? { ...raster, cells: { unless, margin: [2, 2] } } : raster;
  const input = narrowGather(pass.input, [SUBJECT]);
  const { weights } = pass;
  // An opaque image's colours hold its weights too.
  if (!weights || weights === pass.input) return { ...pass, input, weights: weights && input };
  if (!clearance) return { ...pass, input, weights: narrowGather(weights, [SUBJECT]) };
  const margin = perAxis((axis) => weights.grids[axis].step);
  const unless = [SUBJECT, CLEAR];
  return { ...pass, input, weights: narrowed(narrowGather(weights, unless), unless, margin) };
}

function clearanceFor({ resizing }: Plan, { method, edge, sigma }: CheckedOptions): number | undefined {
  // In these cases `sigma` does not tell how far the blur reaches.
  if (method !== 'gaussian' || edge === 'repeat' || resizing) return undefined;
  const cells = Math.max(Math.ceil((SUBJECT_REACH * Math.max(...sigma) - CELL_APRON) / CELL_SIDE), 1);
  return cells > MOST_CLEARANCE ? undefined : cells;
}

export function splitByMask(plan: Plan, options: CheckedOptions): Plan {
  const clearance = clearanceFor(plan, options);
  const split = rewritten(plan, (pass) => {
    if (pass.kind === 'convert' && pass.weighs) return withShortcuts(pass, weighingShortcuts(pass));
    if (pass.kind !== 'composite') return pass;
    const narrow = withNarrowInputs(pass, clearance);
    return withShortcuts(narrow, compositingShortcuts(narrow, clearance));
  });
  return { ...split, survey: { map: 'mask', clearance } };
}
