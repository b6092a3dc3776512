import { CELL_SIDE, perAxis, type Cells, type Grid, type Pair } from '@gpu-blur/math/internal';
import type { Mesh } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { mapping } from '../passes/context.js';
import shader from './cells.glsl';

const CELL_SPACE = perAxis(() => ({ origin: 0, step: CELL_SIDE, size: 0 }));

/** Texels are shaded in squares of up to this side, and a square that two cells share is shaded twice. */
const GRAIN = 4;

const ANY_SLOPE = 1e15;

/** The triangles that cover some cells, on a layer with these grids. */
export function meshOf({ rule, unless, margin }: Cells, grids: Pair<Grid>, survey: Surface): Mesh {
  const rules = [rule, ...unless];
  return {
    shader,
    vertices: 6 * survey.width * survey.height,
    uniforms: {
      u_survey: { texture: survey.texture, sampler: null },
      u_toTexel: mapping(CELL_SPACE, grids),
      u_grain: GRAIN,
      u_margin: perAxis((axis) => (margin ? margin[axis] + (GRAIN / 2) * grids[axis].step : 0) / CELL_SIDE),
      u_ruleCount: rules.length,
      u_bounds: rules.flatMap(({ atLeast = 0, atMost = 1, isClear }) => [atLeast, atMost, isClear ? 0 : 1]),
      u_slopes: rules.flatMap(({ slope = ANY_SLOPE, relativeSlope = ANY_SLOPE }) => [
        CELL_SIDE * slope,
        CELL_SIDE * relativeSlope,
      ]),
    },
  };
}
