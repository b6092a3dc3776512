import { checkKeyword, checkNumber, checkObject, readInteger, readNumber } from '../checks.js';
import { MAX_SIGMA } from '../limits.js';
import { erfc } from './erf.js';

/** Options of {@link gaussianKernel}. */
export interface KernelOptions {
  sigma: number;
  /** Pixels on each side of the centre. By default the smallest radius that cuts off under 1e-4 of the weight. */
  radius?: number;
  /** `true` (default) integrates the Gaussian over each pixel; `false` samples it at pixel centres. */
  correction?: boolean;
}

/** Options of {@link gaussianTaps}. */
export interface TapOptions extends KernelOptions {
  /** `true` (default) merges each pair of neighbours into one bilinear fetch. */
  linear?: boolean;
}

/** The offset of each fetch, in pixels from the centre, and its weight. */
export interface Taps {
  offsets: number[];
  weights: number[];
}

const DEFAULT_TAIL = 1e-4;
const MAX_RADIUS = 100_000;

/** The share of a Gaussian's weight that lies outside a kernel of this radius, both sides together. */
export function gaussianTail(sigma: number, radius: number): number {
  return sigma === 0 ? 0 : erfc((radius + 0.5) / (sigma * Math.SQRT2));
}

/** The smallest radius at which the share of the Gaussian's weight that is cut off is at most `tail`. */
export function gaussianRadius(sigma: number, tail = DEFAULT_TAIL): number {
  checkNumber('sigma', sigma, 0, MAX_SIGMA);
  checkNumber('tail', tail, 1e-15, 1);
  let low = 0;
  let high = Math.ceil(9 * sigma);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (gaussianTail(sigma, middle) > tail) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The 2·radius + 1 weights of a Gaussian, from −radius upward. They sum to 1. */
export function gaussianKernel(options: KernelOptions): number[] {
  checkObject('options', options);
  const sigma = readNumber('sigma', options.sigma, 0, MAX_SIGMA);
  const radius = readInteger('radius', options.radius ?? gaussianRadius(sigma), 0, MAX_RADIUS);
  const correction = checkKeyword('correction', options.correction ?? true, [true, false]);
  const side: number[] = [];
  let tail = gaussianTail(sigma, 0);
  const centre = correction ? 1 - tail : 1;
  for (let distance = 1; distance <= radius; distance++) {
    const nextTail = gaussianTail(sigma, distance);
    side.push(correction ? (tail - nextTail) / 2 : Math.exp(-0.5 * (distance / sigma) ** 2));
    tail = nextTail;
  }
  const weights = [...side].reverse().concat(centre, side);
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/**
 * The fetches of a one-axis Gaussian: radius + 1 with linear sampling, 2·radius + 1 without.
 * A weight too small for a float is reported as 0, at a finite offset.
 */
export function gaussianTaps(options: TapOptions): Taps {
  const kernel = gaussianKernel(options);
  const linear = checkKeyword('linear', options.linear ?? true, [true, false]);
  const stride = linear ? 2 : 1;
  const taps: Taps = { offsets: [], weights: [] };
  for (let index = 0; index < kernel.length; index += stride) {
    const next = linear ? (kernel[index + 1] ?? 0) : 0;
    const weight = kernel[index] + next;
    taps.offsets.push(index - (kernel.length - 1) / 2 + (weight > 0 ? next / weight : 0));
    taps.weights.push(weight);
  }
  return taps;
}
