import { expect, it } from 'vitest';
import { boxSigma, referenceBlur, scaleOptions } from '../src/index.js';

const SIZE = { width: 30, height: 20 };

it('scales sigma, the default sigma too, and copies the other options', () => {
  expect(scaleOptions(SIZE, { sigma: [2, 0], edge: 'clamp' }, 3)).toEqual({ sigma: [6, 0], edge: 'clamp' });
  expect(scaleOptions(SIZE, {}, 0.5)).toStrictEqual({ sigma: 3 });
});

it("scales a box's radius by way of its sigma", () => {
  const { radius, sigma } = scaleOptions(SIZE, { method: 'box', passes: 2, radius: 3 }, 5);
  expect(sigma).toBeUndefined();
  expect(boxSigma(radius, 2)).toBeCloseTo(5 * boxSigma(3, 2), 9);
});

it.each([
  [
    'regions',
    'xywh(calc(100% / 3) 2 calc(2 * 4px) 50% round 2px) feather 3',
    'xywh(20 4 16 20 round 4) feather 6',
  ],
  [
    'regions',
    'circle(5 at 50% 8px), polygon(0 0, 50% 2, 4 9)',
    'circle(10 at 30 16), polygon(0 0, 30 4, 8 18)',
  ],
  ['ramp', 'linear-gradient(30deg, 1 2px, 0.5 6, 0 60%)', 'linear-gradient(30deg, 1 4px, 0.5 12px, 0 60%)'],
  [
    'ramp',
    'radial-gradient(9px 6px at 10 5, rgb(0 0 0 / 0) 3, 1)',
    'radial-gradient(18px 12px at 20 10, 0 6, 1)',
  ],
])('scales the lengths in %s "%s", and nothing else', (name, text, doubled) => {
  const data = Uint8Array.from({ length: 60 * 40 * 4 }, (_, at) => (at % 4 === 3 ? 255 : (at * 97) % 256));
  const image = { width: 60, height: 40, data };
  const scaled = referenceBlur(image, scaleOptions(SIZE, { sigma: 1, [name]: text }, 2)).data;
  const expected = referenceBlur(image, { sigma: 2, [name]: doubled }).data;
  expect(Math.max(...scaled.map((value, at) => Math.abs(value - expected[at])))).toBeLessThan(1e-6);
});

it('names a bad factor, size or option', () => {
  for (const factor of [0, -1, NaN, undefined])
    expect(() => scaleOptions(SIZE, {}, factor)).toThrow(/^factor/);
  expect(() => scaleOptions({ width: 0, height: 1 }, {}, 2)).toThrow(/0 × 1/);
  expect(() => scaleOptions(SIZE, { regions: 'circle(' }, 2)).toThrow(/^regions/);
});
