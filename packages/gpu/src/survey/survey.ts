import type { Size } from '@gpu-blur/math';
import {
  AXES,
  CELL_APRON,
  CELL_SIDE,
  perAxis,
  type Axis,
  type CellRule,
  type Plan,
} from '@gpu-blur/math/internal';
import type { Draw, Mapping } from '../kernels.js';
import { along, toMap, type PassContext } from '../runners/context.js';
import type { Input, Surface } from '../surface.js';

interface SurveyResult {
  /** One texel per cell. Red and green have a bit per satisfied rule; blue is the side of the cell's block. */
  surface: Surface;
  /** In the order of their bits. */
  rules: CellRule[];
}

/** Reading a map with more texels than this to a pixel, on either axis, costs more than its cells can save. */
const FINEST_MAP = 1.5;

/** The bits of two bytes. */
const MOST_RULES = 16;

/** One draw multiplies the side of a block by at most this. */
const MOST_GROWTH = 8;

/** Cells that satisfy no rule, in the largest block whose side fits in a byte. */
const UNSURVEYED = [0, 0, 128 / 255, 0];

const ANY_SLOPE = 1e15;

function rulesOf({ passes }: Plan): CellRule[] {
  const named = passes.flatMap(({ cells }) => (cells ? [cells.rule, ...cells.unless] : []));
  return [...new Set(named)].filter((rule) => !!rule);
}

const reading = (surface: Surface): { SOURCE: Input } => ({ SOURCE: { surface, unfiltered: true } });

function statsDraw(input: Surface, axis: Axis, toTexels: Mapping, withSlopes: boolean): Draw {
  const [scale, offset] = [toTexels[axis], toTexels[axis + 2]];
  return {
    kernel: 'surveyStats',
    constants: { SLOPES: withSlopes },
    inputs: reading(input),
    uniforms: {
      along: along(axis),
      cell: [offset - CELL_APRON * scale, CELL_SIDE * scale, (CELL_SIDE + 2 * CELL_APRON) * scale],
      perCell: perAxis((each) => CELL_SIDE * toTexels[each]),
    },
  };
}

function rulesDraw(stats: Surface, rules: CellRule[], clearance = 0): Draw {
  if (rules.length > MOST_RULES) throw new Error(`A survey holds ${MOST_RULES} rules, not ${rules.length}.`);
  return {
    kernel: 'surveyRules',
    constants: { MOST_RULES },
    inputs: reading(stats),
    uniforms: {
      ruleCount: rules.length,
      bounds: rules.flatMap(({ atLeast = 0, atMost = 1, isClear }) => [atLeast, atMost, isClear ? 0 : 1]),
      slopes: rules.flatMap(({ slopeAlongY = ANY_SLOPE, relativeSlope = ANY_SLOPE }) => [
        CELL_SIDE * slopeAlongY,
        CELL_SIDE * relativeSlope,
      ]),
      clearance,
    },
  };
}

function blocksDraw(blocks: Surface, side: number): Draw {
  return { kernel: 'surveyBlocks', constants: { MOST_GROWTH }, inputs: reading(blocks), uniforms: { side } };
}

export function drawSurvey(context: PassContext): SurveyResult {
  const { device, plan, size } = context;
  const cells = { width: Math.ceil(size.width / CELL_SIDE), height: Math.ceil(size.height / CELL_SIDE) };
  const drawn = (draw: Draw, outputSize: Size = cells): Surface => {
    const surface = device.pool.acquire(outputSize, 'bytes');
    device.draw({ surface, load: 'discard' }, draw);
    return surface;
  };
  const rules = rulesOf(plan);
  const map = plan.survey && context[plan.survey.map];
  const toTexels = map && toMap(map, plan);
  if (!toTexels || AXES.some((axis) => toTexels[axis] > FINEST_MAP))
    return { surface: drawn({ kernel: 'fill', uniforms: { color: UNSURVEYED } }), rules };

  const withSlopes = plan.survey?.map === 'sigmaMap';
  const columnsSize = { width: map.width, height: cells.height };
  const columns = drawn(statsDraw(map, 1, toTexels, withSlopes), columnsSize);
  const stats = drawn(statsDraw(columns, 0, toTexels, withSlopes));
  const satisfied = drawn(rulesDraw(stats, rules, plan.survey?.clearance));
  const smallBlocks = drawn(blocksDraw(satisfied, 1));
  return { surface: drawn(blocksDraw(smallBlocks, MOST_GROWTH)), rules };
}
