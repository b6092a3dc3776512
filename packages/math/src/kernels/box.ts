import { checkInteger, checkKeyword, checkNumber } from '../checks.js';
import { EDGES, extendedIndex } from '../edges.js';
import { MAX_BOX_PASSES, MAX_BOX_RADIUS, MAX_SIGMA } from '../limits.js';
import type { BlurEdge } from '../types.js';

function checkBox(radius: number, passes: number): void {
  checkNumber('radius', radius, 0, MAX_BOX_RADIUS);
  checkInteger('passes', passes, 1, MAX_BOX_PASSES);
}

/** The fractional radius at which `passes` boxes have a variance of exactly sigma². */
export function boxRadius(sigma: number, passes = 3): number {
  const variance =
    checkNumber('sigma', sigma, 0, MAX_SIGMA) ** 2 / checkInteger('passes', passes, 1, MAX_BOX_PASSES);
  const whole = Math.floor(Math.sqrt(12 * variance + 1) / 2 - 0.5);
  const fraction =
    ((2 * whole + 1) * (whole * (whole + 1) - 3 * variance)) / (6 * (variance - (whole + 1) ** 2));
  return whole + fraction;
}

/** The standard deviation of `passes` boxes of this radius: the inverse of {@link boxRadius}. */
export function boxSigma(radius: number, passes = 3): number {
  checkBox(radius, passes);
  const whole = Math.floor(radius);
  const secondMoment = (whole * (whole + 1) * (2 * whole + 1)) / 3 + 2 * (radius - whole) * (whole + 1) ** 2;
  return Math.sqrt((passes * secondMoment) / (2 * radius + 1));
}

/** One box pass over a line, as a running sum: the cost per sample does not depend on the radius. */
export function movingAverage(line: ArrayLike<number>, radius: number, edge: BlurEdge = 'mirror'): number[] {
  checkBox(radius, 1);
  checkKeyword('edge', edge, EDGES);
  const whole = Math.floor(radius);
  const fraction = radius - whole;
  const at = (index: number): number => line[extendedIndex(index, line.length, edge)] ?? 0;
  const between = (near: number, far: number): number => at(near) + fraction * (at(far) - at(near));

  let sum = fraction * (at(-whole - 1) + at(whole + 1));
  for (let index = -whole; index <= whole; index++) sum += at(index);
  return Array.from({ length: line.length }, (_, index) => {
    const average = sum / (2 * radius + 1);
    sum += between(index + whole + 1, index + whole + 2) - between(index - whole, index - whole - 1);
    return average;
  });
}

/** The 2·passes·⌈radius⌉ + 1 centred weights of `passes` consecutive boxes. They sum to 1. */
export function boxKernel(radius: number, passes = 1): number[] {
  checkBox(radius, passes);
  const reach = passes * Math.ceil(radius);
  let kernel = Array.from({ length: 2 * reach + 1 }, (_, index): number => (index === reach ? 1 : 0));
  for (let pass = 0; pass < passes; pass++) kernel = movingAverage(kernel, radius, 'transparent');
  return kernel;
}
