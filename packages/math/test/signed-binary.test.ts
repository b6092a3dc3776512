import fc from 'fast-check';
import { expect, it } from 'vitest';
import { prefixSumBlocks, signedBinaryDigits, signedBinaryWeight as g } from '../src/index.js';
import { forAll, sum, whole } from './properties.js';

const upTo = (last) => Array.from({ length: last + 1 }, (_, n) => n);

it('starts with the known values', () => {
  expect(upTo(16).map(g)).toEqual([0, 1, 1, 2, 1, 2, 2, 2, 1, 2, 2, 3, 2, 3, 2, 2, 1]);
  expect([1024, 2048, 4096, 8192, 16_384].map((last) => Math.max(...upTo(last).map(g)))).toEqual([
    6, 6, 7, 7, 8,
  ]);
});

it('is as small as a breadth-first search over all sums of powers of two finds', () => {
  const steps = upTo(14).flatMap((power) => [2 ** power, -(2 ** power)]);
  const distance = new Map([[0, 0]]);
  for (const [value, count] of distance) {
    for (const step of steps)
      if (Math.abs(value + step) <= 2 ** 14 && !distance.has(value + step))
        distance.set(value + step, count + 1);
  }
  expect(upTo(6000).map(g)).toEqual(upTo(6000).map((n) => distance.get(n)));
});

it('obeys its recurrences', () => {
  forAll([whole(1, 2 ** 45)], (n) => {
    expect([g(2 * n), g(4 * n + 1), g(4 * n - 1)]).toEqual([g(n), 1 + g(n), 1 + g(n)]);
    expect(g(2 * n + 1)).toBe(1 + Math.min(g(2 * n), g(2 * n + 2)));
  });
});

it('has digits of −1, 0 and 1, no two adjacent, whose partial sums stay in range', () => {
  forAll([whole(1, 2 ** 40)], (n) => {
    const digits = signedBinaryDigits(n);
    let partial = 0;
    for (let level = digits.length - 1; level >= 0; level--) {
      expect([-1, 0, 1]).toContain(digits[level]);
      expect(digits[level] && digits[level + 1]).toBeFalsy();
      partial += digits[level] * 2 ** level;
      expect(partial >= 0 && partial <= 2 ** Math.ceil(Math.log2(n))).toBe(true);
    }
    expect(partial).toBe(n);
  });
});

it('names blocks that add up to each prefix sum, with zeros past the end', () => {
  expect(prefixSumBlocks(15)).toEqual([
    { level: 0, index: 15, sign: -1 },
    { level: 4, index: 0, sign: 1 },
  ]);
  forAll([fc.array(whole(0, 255), { maxLength: 100, size: 'max' })], (line) => {
    const block = ({ level, index, sign }) =>
      sign * sum(line.slice(index * 2 ** level, (index + 1) * 2 ** level));
    for (const n of upTo(line.length)) expect(sum(prefixSumBlocks(n).map(block))).toBe(sum(line.slice(0, n)));
  });
});

it('refuses what is not a whole number from 0', () => {
  for (const n of [-1, 1.5, NaN, '3']) expect(() => g(n)).toThrow(/whole number/);
});
