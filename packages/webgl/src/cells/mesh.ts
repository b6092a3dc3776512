import { CELL_SIDE, perAxis, type CellRule, type Cells, type Grid, type Pair } from '@gpu-blur/math/internal';
import type { Mesh } from '../gl/device.js';
import { mapping } from '../passes/context.js';
import shader from './cells.glsl';
import type { Survey } from './survey.js';

const CELL_SPACE = perAxis(() => ({ origin: 0, step: CELL_SIDE, size: 0 }));

/** Texels are shaded in squares of up to this side, and a square that two cells share is shaded twice. */
const GRAIN = 4;

/** The triangles that cover some cells, on a raster with these grids. */
export function meshOf({ rule, unless, margin }: Cells, grids: Pair<Grid>, { surface, rules }: Survey): Mesh {
  const bitOf = (each: CellRule): number => 1 << rules.indexOf(each);
  const wanted = rule ? bitOf(rule) : 0;
  return {
    shader,
    vertices: 6 * surface.width * surface.height,
    uniforms: {
      u_survey: { texture: surface.texture, sampler: null },
      u_toTexel: mapping(CELL_SPACE, grids),
      u_grain: GRAIN,
      u_margin: perAxis((axis) => (margin ? margin[axis] + (GRAIN / 2) * grids[axis].step : 0) / CELL_SIDE),
      u_askedRules: unless.reduce((bits, broken) => bits | bitOf(broken), wanted),
      u_wantedRules: wanted,
    },
  };
}
