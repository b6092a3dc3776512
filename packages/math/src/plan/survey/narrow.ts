import type { Pair } from '../../types.js';
import { CELL_SIDE, type CellRule } from '../cells.js';
import { AXES, perAxis, type Raster } from '../passes.js';
import { edgeOf, fetchReach } from '../windows.js';

/** In pixels. With a wider margin few cells are left out, and each has many neighbours to look at. */
const WIDEST_MARGIN = 2 * CELL_SIDE;

/** In pixels². On a coarser raster, selecting cells costs as much as it saves. */
const LARGEST_TEXEL = 10;

/**
 * Copies a chain of filters so that it writes only what is read by the cells that satisfy none of `unless`. The copy
 * ends at a raster that other passes may read too.
 */
export function narrowed(raster: Raster, unless: CellRule[], margin: Pair): Raster {
  if (raster.kind !== 'gauss' && raster.kind !== 'spline' && raster.kind !== 'taps') return raster;
  if (raster.reuseKey || Math.max(...margin) > WIDEST_MARGIN) return raster;
  const { input, grids } = raster;
  const cells = grids[0].step * grids[1].step <= LARGEST_TEXEL ? { unless, margin } : undefined;
  // A repeat reads the far side of the image, which no margin covers.
  if (AXES.some((axis) => edgeOf(raster, input, axis) === 'repeat')) return { ...raster, cells };
  // A bilinear fetch touches the next texel too.
  const wider = perAxis(
    (axis) => margin[axis] + (fetchReach(raster, input, axis) + 1) * input.grids[axis].step,
  );
  return { ...raster, cells, input: narrowed(input, unless, wider) };
}
