import type { Size } from '@gpu-blur/math';
import { AXES, CELL_APRON, CELL_SIDE, type Axis, type CellRule, type Plan } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { along, toMap, type PassContext } from '../passes/context.js';
import blocksSource from './blocks.glsl';
import factsSource from './facts.glsl';
import rulesSource from './rules.glsl';

/** What a map is like in each cell. */
export interface Survey {
  /** A texel for each cell. Red and green have a bit for each rule that it keeps, and blue is the side of its block. */
  surface: Surface;
  /** In the order of their bits. */
  rules: CellRule[];
}

/** Reading a map with more texels than this to a pixel, on either axis, costs more than its cells can save. */
const FINEST_MAP = 1.5;

/** The bits of two bytes. */
const MOST_RULES = 16;

/** One pass makes the side of a block up to so many times as long. */
const MOST_GROWTH = 8;

/** Cells that keep no rule, in the largest block that a byte can name. */
const UNSURVEYED = [0, 0, 128 / 255, 0];

const ANY_SLOPE = 1e15;

function rulesOf({ passes }: Plan): CellRule[] {
  const named = passes.flatMap(({ cells }) => (cells ? [cells.rule, ...cells.unless] : []));
  return [...new Set(named)].filter((rule) => !!rule);
}

function findingFacts(axis: Axis, toTexels: number[], withSlopes: boolean): Draw {
  const [scale, offset] = [toTexels[axis], toTexels[axis + 2]];
  return {
    shader: factsSource,
    defines: { SLOPES: withSlopes },
    uniforms: {
      u_along: along(axis),
      u_cell: [offset - CELL_APRON * scale, CELL_SIDE * scale, (CELL_SIDE + 2 * CELL_APRON) * scale],
      u_perCell: AXES.map((each) => CELL_SIDE * toTexels[each]),
    },
  };
}

function checkingRules(rules: CellRule[], clearance = 0): Draw {
  return {
    shader: rulesSource,
    defines: { MOST_RULES },
    uniforms: {
      u_ruleCount: rules.length,
      u_bounds: rules.flatMap(({ atLeast = 0, atMost = 1, isClear }) => [atLeast, atMost, isClear ? 0 : 1]),
      u_slopes: rules.flatMap(({ slopeAlongY = ANY_SLOPE, relativeSlope = ANY_SLOPE }) => [
        CELL_SIDE * slopeAlongY,
        CELL_SIDE * relativeSlope,
      ]),
      u_clearance: clearance,
    },
  };
}

function joiningBlocks(side: number): Draw {
  return { shader: blocksSource, defines: { MOST_GROWTH }, uniforms: { u_side: side } };
}

export function drawSurvey(context: PassContext): Survey {
  const { device, plan, size } = context;
  const cells = { width: Math.ceil(size.width / CELL_SIDE), height: Math.ceil(size.height / CELL_SIDE) };
  const rules = rulesOf(plan);
  const { name, clearance } = plan.cellMap ?? {};
  const map = name && context[name];
  const toTexels = map ? toMap(map, plan) : [];
  if (!map || AXES.some((axis) => toTexels[axis] > FINEST_MAP)) {
    const surface = device.pool.acquire(cells, 'bytes');
    device.clear(surface, UNSURVEYED);
    return { surface, rules };
  }

  const drawn = (input: Surface, outputSize: Size, draw: Draw): Surface => {
    const surface = device.pool.acquire(outputSize, 'bytes');
    device.draw({ surface }, { ...draw, inputs: { SOURCE: { surface: input, whole: true } } });
    return surface;
  };
  const withSlopes = name === 'sigmaMap';
  const columns = drawn(
    map,
    { width: map.width, height: cells.height },
    findingFacts(1, toTexels, withSlopes),
  );
  const facts = drawn(columns, cells, findingFacts(0, toTexels, withSlopes));
  const kept = drawn(facts, cells, checkingRules(rules, clearance));
  const inBlocks = drawn(kept, cells, joiningBlocks(1));
  return { surface: drawn(inBlocks, cells, joiningBlocks(MOST_GROWTH)), rules };
}
