// Carries out a plan on one channel in float64, so that planners can be tested without a GPU.
import { axisWeights, centreOf, fetchWeights } from '../src/plan/axis-weights.js';

export function runPlan({ source, passes }, values) {
  const lengths = source.grids.map((grid) => grid.size);
  let current = values;
  for (const pass of passes) {
    const [input, inputWidth] = [current, pass.input.grids[0].size];
    const product = (alongAxis) => {
      let sum = 0;
      alongAxis(1, (row, down) =>
        alongAxis(0, (column, across) => (sum += down * across * input[row * inputWidth + column])),
      );
      return sum;
    };
    const valueAt = (texel) => {
      if (pass.kind !== 'taps')
        return product((axis, add) => axisWeights(pass, axis, lengths[axis], texel[axis], add));
      const fetch = (tap) =>
        product((axis, add) => {
          const grid = pass.input.grids[axis];
          const position = centreOf(pass.grids[axis], texel[axis]) + tap[axis] * grid.step;
          fetchWeights(grid, pass.edges[axis], lengths[axis], position, 1, add);
        });
      return pass.taps.reduce((sum, tap) => sum + tap[2] * fetch(tap), 0);
    };
    const [width, height] = pass.grids.map((grid) => grid.size);
    current = Float64Array.from({ length: width * height }, (_, index) =>
      valueAt([index % width, Math.floor(index / width)]),
    );
  }
  return current;
}
