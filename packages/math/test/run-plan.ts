// Carries out a plan on one channel in float64, so that planners can be tested without a GPU.
import { modulo } from '../src/edges.js';
import { calibratedMipAlpha } from '../src/plan/mipmap.js';

export function runPlan({ source, passes }, values) {
  const layers = new Map([[source, values]]);
  const lengths = source.grids.map((grid) => grid.size);

  /** The two texels under a position in picture space, with their weights. */
  function neighbours(layer, axis, edge, position) {
    const { origin, step, size } = layer.grids[axis];
    if (edge === 'repeat') position = modulo(position, lengths[axis]);
    if (edge === 'mirror') position = lengths[axis] - Math.abs(modulo(position, 2 * lengths[axis]) - lengths[axis]);
    const texel = (position - origin) / step - 0.5;
    const first = Math.floor(texel);
    return [first, first + 1].map((index) => {
      const outside = index < 0 || index >= size;
      const weight = outside && edge === 'transparent' ? 0 : 1 - Math.abs(texel - index);
      return [edge === 'repeat' ? modulo(index, size) : Math.min(Math.max(index, 0), size - 1), weight];
    });
  }

  function fetch(layer, edges, [x, y]) {
    let sum = 0;
    for (const [row, down] of neighbours(layer, 1, edges[1], y))
      for (const [column, across] of neighbours(layer, 0, edges[0], x))
        sum += down * across * layers.get(layer)[row * layer.grids[0].size + column];
    return sum;
  }

  function filter({ input, axis, edges }, point, position, pairs, kernel) {
    const { origin, step } = input.grids[axis];
    const texel = (position - origin) / step - 0.5;
    let [sum, total] = [0, 0];
    for (let index = Math.floor(texel) - pairs + 1; index <= Math.floor(texel) + pairs; index++) {
      const weight = kernel(Math.abs(index - texel));
      sum += weight * fetch(input, edges, point.with(axis, origin + (index + 0.5) * step));
      total += weight;
    }
    return sum / total;
  }

  const evaluate = {
    taps: ({ input, edges, taps }, [x, y]) =>
      taps.reduce(
        (sum, [dx, dy, weight]) =>
          sum + weight * fetch(input, edges, [x + dx * input.grids[0].step, y + dy * input.grids[1].step]),
        0,
      ),
    spline: (pass, point) =>
      filter(pass, point, point[pass.axis], 2, (d) => (d < 1 ? 4 - 6 * d * d + 3 * d ** 3 : (2 - d) ** 3)),
    gauss(pass, point) {
      const [position, length] = [point[pass.axis], lengths[pass.axis]];
      const reach = (pass.pairs + 2) * pass.input.grids[pass.axis].step;
      const [first, last] = [-reach, reach].map((side) => (pass.fold ? Math.floor((position + side) / length) : 0));
      let sum = 0;
      for (let copy = first; copy <= last; copy++) {
        const moved = pass.fold === 'mirror' && copy % 2 ? (copy + 1) * length - position : position - copy * length;
        sum += filter(pass, point, moved, pass.pairs, (d) => Math.exp((-d * d) / (2 * pass.variance)));
      }
      return sum;
    },
    'mip-blend'({ input, coarser, level, sigma }, point) {
      const alpha = calibratedMipAlpha(level, sigma);
      return alpha * fetch(input, ['clamp', 'clamp'], point) + (1 - alpha) * fetch(coarser, ['clamp', 'clamp'], point);
    },
  };

  for (const pass of passes) {
    const [x, y] = pass.grids;
    const centre = (index) => [
      x.origin + ((index % x.size) + 0.5) * x.step,
      y.origin + (Math.floor(index / x.size) + 0.5) * y.step,
    ];
    layers.set(pass, Float64Array.from({ length: x.size * y.size }, (_, index) => evaluate[pass.kind](pass, centre(index))));
  }
  return layers.get(passes.at(-1));
}
