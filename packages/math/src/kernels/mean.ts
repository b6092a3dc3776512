import { checkInteger, checkNumber } from '../checks.js';
import { MAX_SIGMA } from '../limits.js';

/** How many iterations of a mean of this width give sigma. The fractional part is a weaker last iteration. */
export function meanIterations(sigma: number, width = 3): number {
  checkNumber('sigma', sigma, 0, MAX_SIGMA);
  checkInteger('width', width, 2, 32_767);
  return (12 * sigma * sigma) / (width * width - 1);
}

/** The weight of each neighbour in an iteration: ⅓, scaled down in a fractional last iteration, as its variance is. */
export function meanSideWeight(iterations: number, iteration: number): number {
  return Math.min(Math.max(iterations - iteration, 0), 1) / 3;
}

/** The one-axis kernel that is equivalent to the iterated 3×3 mean. */
export function meanKernel(sigma: number): number[] {
  const iterations = meanIterations(sigma);
  let kernel = [1];
  for (let iteration = 0; iteration < iterations; iteration++) {
    const side = meanSideWeight(iterations, iteration);
    const padded = [0, 0, ...kernel, 0, 0];
    kernel = padded
      .slice(2)
      .map((next, index) => side * (padded[index] + next) + (1 - 2 * side) * padded[index + 1]);
  }
  return kernel;
}
