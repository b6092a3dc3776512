import { CELL_SIDE, perAxis, type CellRule, type Cells, type Grid, type Pair } from '@gpu-blur/math/internal';
import type { Target } from '../device.js';
import { mapping, type PassContext } from '../runners/context.js';
import { drawSurvey } from './survey.js';

/** A GPU shades texels in squares of up to this side, and shades a square twice if two cells share it. */
const ALIGNMENT = 4;

/** The fields of a target that limit a pass to its cells. The first call draws the survey. */
export function selectCells(
  { rule, unless, margin, weight }: Cells,
  grids: Pair<Grid>,
  context: PassContext,
): Pick<Target, 'cells' | 'constants'> {
  const { surface, rules } = context.once(context.plan, () => drawSurvey(context));
  const bitOf = (each: CellRule): number => 1 << rules.indexOf(each);
  const wantedRules = rule ? bitOf(rule) : 0;
  const cellSpace = perAxis(() => ({ origin: 0, step: CELL_SIDE, size: 0 }));
  const uniforms = {
    toTexel: mapping(cellSpace, grids),
    alignment: ALIGNMENT,
    margin: perAxis((axis) => (margin ? margin[axis] + (ALIGNMENT / 2) * grids[axis].step : 0) / CELL_SIDE),
    askedRules: unless.reduce((bits, excluded) => bits | bitOf(excluded), wantedRules),
    wantedRules,
  };
  const gain = weight && { gained: context.white, lost: 1 / context.white }[weight];
  return { cells: { survey: surface, uniforms }, constants: { GAIN: gain } };
}
