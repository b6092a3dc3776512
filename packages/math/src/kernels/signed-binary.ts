import { checkInteger } from '../checks.js';

/** The sum of the 2^level samples that start at index · 2^level, to be added or subtracted. */
export interface SumBlock {
  level: number;
  index: number;
  sign: 1 | -1;
}

/**
 * The fewest blocks of a sum pyramid that make up the first `n` samples, finest first. A block may reach
 * past the end of the line; the missing samples count as zero.
 */
export function prefixSumBlocks(n: number): SumBlock[] {
  const blocks: SumBlock[] = [];
  let quotient = checkInteger('n', n, 0, Number.MAX_SAFE_INTEGER);
  for (let level = 0; quotient > 0; level++) {
    // Rounding binary …11 up clears a whole run of ones at the price of one subtraction.
    const roundsUp = quotient % 4 === 3;
    if (roundsUp) blocks.push({ level, index: quotient, sign: -1 });
    else if (quotient % 4 === 1) blocks.push({ level, index: quotient - 1, sign: 1 });
    quotient = roundsUp ? (quotient + 1) / 2 : Math.floor(quotient / 2);
  }
  return blocks;
}

/** The non-adjacent form of `n`: digits of −1, 0 or 1, least significant first. */
export function signedBinaryDigits(n: number): number[] {
  const digits: number[] = [];
  for (const { level, sign } of prefixSumBlocks(n)) {
    while (digits.length < level) digits.push(0);
    digits.push(sign);
  }
  return digits;
}

/** g(n): the fewest powers of two that give `n` when each may be added or subtracted. */
export function signedBinaryWeight(n: number): number {
  return prefixSumBlocks(n).length;
}
