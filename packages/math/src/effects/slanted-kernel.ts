import { erfc } from '../kernels/erf.js';
import type { SlantedGaussian } from './covariance.js';

/** The weights of consecutive pixels across a slanted Gaussian, from the offset `first` on. */
export interface Slice {
  first: number;
  weights: number[];
}

/** The share of a Gaussian that lies beyond `offset`. */
export function tailBeyond(offset: number, sigma: number): number {
  return sigma > 0 ? erfc(offset / (sigma * Math.SQRT2)) / 2 : Number(offset < 0);
}

/** The borders of the strips that one pixel is cut into. One lies wherever the line passes into the next pixel across. */
function stripBorders(offset: number, slope: number, strips: number): number[] {
  const even = Array.from({ length: strips + 1 }, (_, index) => offset - 0.5 + index / strips);
  const nearest = Math.round(slope * offset);
  const crossings = [nearest - 0.5, nearest + 0.5].map((border) => border / slope);
  return [...even, ...crossings.filter((at) => Math.abs(at - offset) < 0.5)].sort((a, b) => a - b);
}

/**
 * A slanted Gaussian, integrated over each pixel at one whole `offset` along its axis, out to `reach` deviations across.
 * Each strip's weight is exact, and is placed at its centroid. That loses a variance of only slope² / (12 · strips²).
 */
export function sliceOf(
  { along, slope, across }: SlantedGaussian,
  offset: number,
  reach: number,
  strips: number,
): Slice {
  const halfWidth = Math.abs(slope) / 2 + reach * across;
  const first = Math.round(slope * offset - halfWidth);
  const weights = new Array<number>(Math.round(slope * offset + halfWidth) - first + 1).fill(0);
  const moment = (at: number): number =>
    along && (along * Math.exp(-0.5 * (at / along) ** 2)) / Math.sqrt(2 * Math.PI);
  const borders = stripBorders(offset, slope, strips);
  for (let strip = 1; strip < borders.length; strip++) {
    const [from, to] = [borders[strip - 1], borders[strip]];
    const weight = tailBeyond(from, along) - tailBeyond(to, along);
    if (weight <= 0) continue;
    const centre = slope * Math.min(Math.max((moment(from) - moment(to)) / weight, from), to);
    // The first and the last pixel also take the tails beyond them.
    let remaining = 1;
    for (let index = 0; index < weights.length; index++) {
      const beyond = index === weights.length - 1 ? 0 : tailBeyond(first + index + 0.5 - centre, across);
      weights[index] += weight * (remaining - beyond);
      remaining = beyond;
    }
  }
  return { first, weights };
}
