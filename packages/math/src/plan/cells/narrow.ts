import type { Pair } from '../../types.js';
import { AXES, perAxis, type Layer } from '../passes.js';
import { edgeOf, fetchReach } from '../windows.js';
import { CELL_SIDE, type CellRule } from './rules.js';

/** In pixels. With a wider margin few cells are left out, and each has many neighbours to look at. */
const WIDEST_MARGIN = 2 * CELL_SIDE;

/** In pixels². On a coarser layer, cells cost what they save. */
const LARGEST_TEXEL = 10;

/**
 * Lets a layer, and the filters before it, write only what is read from the cells that break all of `unless`.
 * It stops at a layer that others may read too.
 */
export function narrowChain(layer: Layer, unless: CellRule[], margin: Pair): void {
  if (layer.kind !== 'gauss' && layer.kind !== 'spline' && layer.kind !== 'taps') return;
  if (layer.reuseKey || Math.max(...margin) > WIDEST_MARGIN) return;
  const { input, grids } = layer;
  if (grids[0].step * grids[1].step <= LARGEST_TEXEL) layer.cells = { unless, margin };
  // What is repeated comes from the far side of the picture.
  if (AXES.some((axis) => edgeOf(layer, input, axis) === 'repeat')) return;
  // A filtered fetch touches the next texel too.
  narrowChain(
    input,
    unless,
    perAxis((axis) => margin[axis] + (fetchReach(layer, input, axis) + 1) * input.grids[axis].step),
  );
}
