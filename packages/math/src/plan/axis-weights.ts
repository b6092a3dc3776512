import { modulo } from '../edges.js';
import type { Axis, BlurEdge } from '../types.js';
import type { GaussPass, Grid, SplinePass, TapsPass } from './passes.js';

// The weights of the linear passes, texel by texel. The shaders compute the same weights.

/** Receives an input texel and its weight. A texel may come more than once. */
export type AddWeight = (index: number, weight: number) => void;

/** One axis of a bilinear fetch at a position in image space, on an image of this length. */
export function fetchWeights(
  { origin, step, size }: Grid,
  edge: BlurEdge,
  length: number,
  position: number,
  weight: number,
  add: AddWeight,
): void {
  if (edge === 'repeat') position = modulo(position, length);
  if (edge === 'mirror') position = length - Math.abs(modulo(position, 2 * length) - length);
  const texel = (position - origin) / step - 0.5;
  for (let index = Math.floor(texel); index < texel + 1; index++) {
    const share = 1 - Math.abs(texel - index);
    if (share < 1e-9 || (edge === 'transparent' && (index < 0 || index >= size))) continue;
    add(edge === 'repeat' ? modulo(index, size) : Math.min(Math.max(index, 0), size - 1), weight * share);
  }
}

export function centreOf({ origin, step }: Grid, index: number): number {
  return origin + (index + 0.5) * step;
}

/** How far from an output texel's centre the pass reads on an axis, in image space. */
export function reachOf(pass: TapsPass | GaussPass | SplinePass, axis: Axis): number {
  const texels =
    pass.kind === 'taps'
      ? Math.max(...pass.taps.map((tap) => Math.abs(tap[axis])))
      : pass.kind === 'gauss'
        ? pass.pairs
        : 2;
  return (texels + 1) * pass.input.grids[axis].step;
}

function cubicBSpline(distance: number): number {
  return distance < 1 ? 4 - 6 * distance ** 2 + 3 * distance ** 3 : (2 - distance) ** 3;
}

/** One output texel's weights along an axis. All passes but the `diagonal` downsample are separable. */
export function axisWeights(
  pass: TapsPass | GaussPass | SplinePass,
  axis: Axis,
  length: number,
  output: number,
  add: AddWeight,
): void {
  const grid = pass.input.grids[axis];
  const centre = centreOf(pass.grids[axis], output);
  const fetch = (position: number, weight: number): void =>
    fetchWeights(grid, pass.edges[axis], length, position, weight, add);
  if (pass.kind === 'taps') return pass.taps.forEach((tap) => fetch(centre + tap[axis] * grid.step, tap[2]));
  if (pass.axis !== axis) return add(output, 1);

  const pairs = pass.kind === 'gauss' ? pass.pairs : 2;
  const kernel =
    pass.kind === 'gauss'
      ? (distance: number) => Math.exp(-(distance * distance) / (2 * pass.variance))
      : cubicBSpline;
  const filterAt = (position: number): void => {
    const texel = (position - grid.origin) / grid.step - 0.5;
    const first = Math.floor(texel + 1e-9) - pairs + 1;
    const weights: number[] = [];
    for (let tap = 0; tap < 2 * pairs; tap++) weights.push(kernel(Math.abs(first + tap - texel)));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    weights.forEach((weight, tap) => fetch(centreOf(grid, first + tap), weight / total));
  };
  const fold = pass.kind === 'gauss' && pass.fold;
  if (!fold) return filterAt(centre);
  const reach = reachOf(pass, axis);
  for (let copy = Math.floor((centre - reach) / length); copy * length < centre + reach; copy++) {
    filterAt(fold === 'mirror' && copy % 2 ? (copy + 1) * length - centre : centre - copy * length);
  }
}
