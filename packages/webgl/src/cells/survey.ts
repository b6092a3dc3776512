import type { Size } from '@gpu-blur/math';
import { AXES, CELL_RIM, CELL_SIDE, type Axis } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { along, toMap, type PassContext } from '../passes/context.js';
import nearbySource from './nearby.glsl';
import surveySource from './survey.glsl';

/** Reading a map with more texels than this to a pixel, on either axis, costs more than its cells can save. */
const FINEST_MAP = 1.5;

/** The facts of a cell that may hold anything. */
const UNKNOWN = [0, 1, 1, 1];

/**
 * A texel for each cell. It holds the map's least value there, its greatest, its steepest slope in change to a
 * cell's side, and its greatest value within the plan's clearance. Each is rounded to the side that is safe.
 */
export function drawSurvey(context: PassContext): Surface {
  const { device, plan, size } = context;
  const cells = { width: Math.ceil(size.width / CELL_SIDE), height: Math.ceil(size.height / CELL_SIDE) };
  const { name, clearance } = plan.cellMap ?? {};
  const map = name && context[name];
  const toTexels = map ? toMap(map, plan) : [];
  if (!map || AXES.some((axis) => toTexels[axis] > FINEST_MAP)) {
    const surface = device.pool.acquire(cells, 'bytes');
    device.clear(surface, UNKNOWN);
    return surface;
  }

  const drawn = (input: Surface, outputSize: Size, draw: Draw): Surface => {
    const surface = device.pool.acquire(outputSize, 'bytes');
    device.draw({ surface }, { ...draw, inputs: { SOURCE: { surface: input, whole: true } } });
    return surface;
  };
  const summing = (axis: Axis): Draw => {
    const [scale, offset] = [toTexels[axis], toTexels[axis + 2]];
    return {
      shader: surveySource,
      defines: { SLOPES: name === 'sigmaMap' },
      uniforms: {
        u_along: along(axis),
        u_cell: [offset - CELL_RIM * scale, CELL_SIDE * scale, (CELL_SIDE + 2 * CELL_RIM) * scale],
        u_perCell: AXES.map((each) => CELL_SIDE * toTexels[each]),
      },
    };
  };
  const rows = drawn(map, { width: cells.width, height: map.height }, summing(0));
  const survey = drawn(rows, cells, summing(1));
  return clearance
    ? drawn(survey, cells, { shader: nearbySource, uniforms: { u_clearance: clearance } })
    : survey;
}
