import type { Pair } from '../../types.js';
import { AXES, perAxis, type Raster } from '../passes.js';
import { edgeOf, fetchReach } from '../windows.js';
import { CELL_SIDE, type CellRule } from './rules.js';

/** In pixels. With a wider margin few cells are left out, and each has many neighbours to look at. */
const WIDEST_MARGIN = 2 * CELL_SIDE;

/** In pixels². On a coarser raster, cells cost what they save. */
const LARGEST_TEXEL = 10;

/**
 * Lets a raster, and the filters before it, write only what is read from the cells that break all of `unless`.
 * It stops at a raster that others may read too.
 */
export function narrowChain(raster: Raster, unless: CellRule[], margin: Pair): void {
  if (raster.kind !== 'gauss' && raster.kind !== 'spline' && raster.kind !== 'taps') return;
  if (raster.reuseKey || Math.max(...margin) > WIDEST_MARGIN) return;
  const { input, grids } = raster;
  if (grids[0].step * grids[1].step <= LARGEST_TEXEL) raster.cells = { unless, margin };
  // What is repeated comes from the far side of the image.
  if (AXES.some((axis) => edgeOf(raster, input, axis) === 'repeat')) return;
  // A filtered fetch touches the next texel too.
  narrowChain(
    input,
    unless,
    perAxis((axis) => margin[axis] + (fetchReach(raster, input, axis) + 1) * input.grids[axis].step),
  );
}
