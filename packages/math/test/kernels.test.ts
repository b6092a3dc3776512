import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extendedIndex } from '../src/edges.js';
import {
  boxKernel,
  boxRadius,
  boxSigma,
  gaussianKernel,
  gaussianRadius,
  gaussianTaps,
  meanIterations,
  mipAlpha,
  mipWeight,
  movingAverage,
} from '../src/index.js';
import { erfc } from '../src/kernels/erf.js';
import { gaussianTail } from '../src/kernels/gaussian.js';
import { meanKernel } from '../src/kernels/mean.js';
import { anyEdge, between, forAll, sum, varianceOf, whole } from './properties.js';

/** From the C library. */
const ERFC = [
  [-1.3, 1.9340079449406524],
  [0, 1.0],
  [1e-9, 0.9999999988716208],
  [0.1, 0.8875370839817152],
  [0.5, 0.4795001221869535],
  [1, 0.15729920705028513],
  [1.5, 0.033894853524689274],
  [1.99, 0.004888586800383003],
  [2, 0.004677734981047265],
  [2.01, 0.004475150644751763],
  [3, 2.2090496998585438e-5],
  [4.5, 1.9661604415428873e-10],
  [6, 2.1519736712498916e-17],
  [12, 1.3562611692059042e-64],
  [26, 5.663192408856143e-296],
];

const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe('the Gaussian', () => {
  it('has an erf good to 1e-12, even relative to far tails', () => {
    for (const [x, expected] of ERFC) expect(Math.abs(erfc(x) / expected - 1)).toBeLessThan(1e-12);
  });

  it('sums to 1, and has the variance sigma² + 1/12', () => {
    forAll([between(1, 200)], (sigma) => {
      const kernel = gaussianKernel({ sigma, radius: Math.ceil(8 * sigma) });
      expect(sum(kernel)).toBeCloseTo(1, 12);
      expect(varianceOf(kernel)).toBeCloseTo(sigma ** 2 + 1 / 12, 6);
    });
  });

  it('has the variance sigma² without the correction', () => {
    expect(varianceOf(gaussianKernel({ sigma: 3, radius: 30, correction: false }))).toBeCloseTo(9, 9);
  });

  it('gives the known taps', () => {
    expect(gaussianTaps({ sigma: 3, radius: 5 })).toEqual({
      offsets: closeTo([-4.378621, -2.431626, -0.486243, 1.458811, 3.404847, 5], 5),
      weights: closeTo([0.094612, 0.200231, 0.276075, 0.248046, 0.145215, 0.035822], 5),
    });
  });

  it('has linear taps that spread back into the plain kernel', () => {
    forAll([between(0, 20), whole(0, 60), fc.boolean()], (sigma, radius, correction) => {
      const { offsets, weights } = gaussianTaps({ sigma, radius, correction });
      const spread = (at) =>
        sum(weights.map((weight, tap) => weight * Math.max(1 - Math.abs(offsets[tap] - at), 0)));
      const plain = gaussianTaps({ sigma, radius, correction, linear: false });
      expect([offsets.length, plain.offsets.length]).toEqual([radius + 1, 2 * radius + 1]);
      expect(plain.offsets.map(spread)).toEqual(closeTo(plain.weights, 12));
    });
  });

  it('reports weights that underflow as zero, at finite offsets', () => {
    const { offsets, weights } = gaussianTaps({ sigma: 0.1, radius: 20 });
    expect(weights[0]).toBe(0);
    expect(offsets.every(Number.isFinite)).toBe(true);
    expect(gaussianTaps({ sigma: 0 })).toEqual({ offsets: [0], weights: [1] });
  });

  it('finds the least radius for a tail', () => {
    forAll([between(1, 500), between(1e-6, 0.1)], (sigma, tail) => {
      const radius = gaussianRadius(sigma, tail);
      expect([radius, radius - 1].map((each) => gaussianTail(sigma, each) <= tail)).toEqual([true, false]);
    });
  });

  it('refuses bad arguments', () => {
    expect(() => gaussianTaps({ sigma: NaN })).toThrow(/sigma.*NaN/);
    expect(() => gaussianTaps({ sigma: 1, radius: 1.5 })).toThrow(/radius.*whole.*1\.5/);
    expect(() => gaussianTaps({ sigma: 1, linear: 'yes' })).toThrow(/linear/);
    expect(() => gaussianTaps(3)).toThrow(/options/);
  });
});

describe('boxes', () => {
  it('give the known radius and weights', () => {
    expect(boxRadius(6, 3)).toBeCloseTo(5 + 11 / 24, 12);
    expect(boxKernel(1.25)).toEqual(
      closeTo(
        [0.25, 1, 1, 1, 0.25].map((weight) => weight / 3.5),
        12,
      ),
    );
  });

  it('have the variance sigma² for any number of passes, and go back to sigma', () => {
    forAll([between(0, 60), whole(1, 6)], (sigma, passes) => {
      const radius = boxRadius(sigma, passes);
      expect(varianceOf(boxKernel(radius, passes))).toBeCloseTo(sigma ** 2, 6);
      expect(boxSigma(radius, passes)).toBeCloseTo(sigma, 9);
    });
  });

  it('as a moving average equal direct convolution', () => {
    forAll(
      [fc.array(whole(0, 255), { minLength: 1, maxLength: 30 }), between(0, 50), anyEdge],
      (line, radius, edge) => {
        const direct = line.map((_, x) => {
          let total = 0;
          for (let offset = -51; offset <= 51; offset++) {
            total +=
              Math.min(Math.max(radius + 1 - Math.abs(offset), 0), 1) *
              (line[extendedIndex(x + offset, line.length, edge)] ?? 0);
          }
          return total / (2 * radius + 1);
        });
        expect(movingAverage(line, radius, edge)).toEqual(closeTo(direct, 8));
      },
    );
  });
});

describe('mip levels and means', () => {
  it('follow the formulas, also where 16^level is past 32 bits', () => {
    forAll([whole(0, 14), between(0.2, 10_000)], (level, sigma) => {
      const c = 2 * Math.PI * sigma ** 2;
      expect(mipWeight(level, sigma)).toBeCloseTo(
        ((16 ** level * Math.log(4)) / c ** 2) * Math.exp(-(4 ** level) / c),
        12,
      );
      expect(mipAlpha(level, sigma)).toBeCloseTo(
        Math.min((16 ** level * Math.log(4)) / (c * (4 ** level + c)), 1),
        12,
      );
    });
    expect([mipAlpha(0, 0), mipWeight(0, 0)]).toEqual([1, 0]);
  });

  it('have weights that nearly sum to 1', () => {
    forAll([between(2, 1000)], (sigma) =>
      expect(sum(Array.from({ length: 20 }, (_, level) => mipWeight(level, sigma)))).toBeCloseTo(1, 1),
    );
  });

  it('count iterations, of which the last may be fractional', () => {
    expect([meanIterations(4), meanIterations(4, 5)]).toEqual([24, 8]);
    forAll([between(0, 8)], (sigma) => expect(varianceOf(meanKernel(sigma))).toBeCloseTo(sigma ** 2, 9));
  });
});
