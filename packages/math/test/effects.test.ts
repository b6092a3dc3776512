import { describe, expect, it } from 'vitest';
import { describePlan, referenceBlur, scaleOptions } from '../src/index.js';
import { MAX_DISC_RUNS, MAX_SLANT_TAPS } from '../src/effects/limits.js';
import { planEffect } from '../src/effects/plan-effect.js';
import { checkOptions, planBlur } from '../src/internal.js';

const HD = { width: 1920, height: 1080 };

function greyImage(width, height, levelAt) {
  return {
    data: new Uint8Array(width * height).map((_, at) => levelAt(at % width, Math.floor(at / width))),
    width,
    height,
    channels: 1,
  };
}

/** The reference's weight at each offset from a single white pixel. */
function responseOf(options, radius) {
  const side = 2 * radius + 1;
  const dot = greyImage(side, side, (x, y) => (x === radius && y === radius ? 255 : 0));
  const { data } = referenceBlur(dot, { ...options, edge: 'clamp', light: 'gamma' });
  return (x, y) => data[4 * ((radius + y) * side + radius + x)] / 255;
}

/** The mean of a density over the pixel at (x, y), by the midpoint rule. */
function overPixel(density, x, y, samples = 60) {
  let sum = 0;
  for (let at = 0; at < samples ** 2; at++)
    sum += density(
      x - 0.5 + ((at % samples) + 0.5) / samples,
      y - 0.5 + (Math.floor(at / samples) + 0.5) / samples,
    );
  return sum / samples ** 2;
}

describe('the reference', () => {
  it.each([30, 75, -50])(
    'turns the Gaussian clockwise by %d degrees, and integrates it over each pixel',
    (angle) => {
      const [cos, sin] = [Math.cos, Math.sin].map((each) => each((angle * Math.PI) / 180));
      const density = (x, y) =>
        Math.exp(-0.5 * (((x * cos + y * sin) / 2) ** 2 + ((y * cos - x * sin) / 0.4) ** 2)) /
        (2 * Math.PI * 0.8);
      const weightAt = responseOf({ sigma: [2, 0.4], angle }, 11);
      for (let at = 0; at < 49; at++) {
        const [x, y] = [(at % 7) - 3, Math.floor(at / 7) - 3];
        expect(Math.abs(weightAt(x, y) - overPixel(density, x, y))).toBeLessThan(1e-4);
      }
    },
  );

  it('gives the plain Gaussian at a right angle', () => {
    const image = greyImage(20, 14, (x, y) => (x * 37 + y * y * 11) % 256);
    const plain = referenceBlur(image, { sigma: [0, 3] }).data;
    referenceBlur(image, { sigma: [3, 0], angle: 90 }).data.forEach((value, at) =>
      expect(value).toBeCloseTo(plain[at], 3),
    );
  });

  it('makes an even disc with the variance of its radius, its rim and a pixel', () => {
    const weightAt = responseOf({ method: 'lens', radius: 16 }, 23);
    for (const [x, y] of [
      [0, 0],
      [7, -7],
    ])
      expect(weightAt(x, y) * Math.PI * 256).toBeCloseTo(1, 4);
    let variance = 0;
    for (let x = -23; x <= 23; x++) for (let y = -23; y <= 23; y++) variance += weightAt(x, y) * x * x;
    expect(variance).toBeCloseTo(64 + 1 + 1 / 12, 2);
  });

  it('brightens white by up to 16, and leaves mid grey alone', () => {
    const levelOf = (lamp, highlights) =>
      referenceBlur(
        greyImage(31, 31, (x, y) => (x === 15 && y === 15 ? lamp : 0)),
        { method: 'lens', radius: 8, light: 'gamma', highlights },
      ).data[4 * (15 * 31 + 15)];
    expect(levelOf(255, 1) / levelOf(255, 0)).toBeCloseTo(16);
    expect(levelOf(160, 1)).toBe(levelOf(160, 0));
  });

  it.each([
    ['zoom', (x) => x],
    ['spin', (_, y) => y],
  ])('gives %s a streak of sigma at the farthest corner', (method, position) => {
    // The centre is far to the left, so rays are horizontal and circles vertical. A step blurs to Φ(distance / sigma).
    const step = greyImage(41, 41, (x, y) => (position(x, y) > 20 ? 255 : position(x, y) === 20 ? 128 : 0));
    const { data } = referenceBlur(step, { method, sigma: 5, center: [-50_000, 20.5] });
    expect(Math.abs(data[4 * (25 * 41 + 25)] - 255 * 0.84)).toBeLessThan(1);
  });

  it('fills blocks with their means, from the top left, and extends the last one', () => {
    const row = greyImage(7, 1, (x) => 10 * x);
    const levels = (options) =>
      [...referenceBlur(row, { method: 'pixelate', ...options }).data.filter((_, at) => at % 4 === 0)].map(
        Math.round,
      );
    expect(levels({ blockSize: 3 })).toEqual([10, 10, 10, 40, 40, 40, 57]);
    expect(levels({ sigma: 0.8, edge: 'clamp' })).toEqual([10, 10, 10, 40, 40, 40, 60]);
  });
});

describe('a plan', () => {
  const fetches = (options) => describePlan(HD, options).fetchesPerPixel;

  it('costs no more for a wider disc or a much longer streak', () => {
    const lens = [24, 48, 96, 400].map((radius) => fetches({ method: 'lens', radius }));
    expect(Math.max(...lens)).toBe(lens[0]);
    expect(fetches({ sigma: [100, 2], angle: 30 })).toBeLessThan(
      1.5 * fetches({ sigma: [10, 2], angle: 30 }),
    );
  });

  it('takes at most 60 fetches for a zoom or a spin up to sigma 30', () => {
    for (const method of ['zoom', 'spin'])
      for (const sigma of [1, 8, 9, 30])
        expect(fetches({ method, sigma, center: 'left top' })).toBeLessThan(60);
  });

  it("fits the shaders' lists, and has only positive variances, at every size", () => {
    for (let sigma = 0.01; sigma < 10_000; sigma *= 1.09) {
      const effects = [0, 0.1, 0.5, 0.97].map((share) => ({
        sigma: [sigma, share * sigma],
        angle: (1000 * sigma) % 180,
      }));
      for (const effect of [...effects, { method: 'lens', sigma }]) {
        for (const [size, more] of [
          [HD, {}],
          [
            { width: 3, height: 50 },
            { light: 'linear', mask: {} },
          ],
        ]) {
          for (const pass of planBlur(
            size,
            checkOptions({ ...effect, ...more }),
            'gpu',
            undefined,
            planEffect,
          ).passes) {
            if (pass.kind === 'gauss') expect(pass.variance).toBeGreaterThan(0.03);
            expect(pass.step?.taps?.length ?? 0).toBeLessThanOrEqual(MAX_SLANT_TAPS);
            expect(pass.step?.runs?.length ?? 0).toBeLessThanOrEqual(MAX_DISC_RUNS);
          }
        }
      }
    }
  });
});

it.each([
  [{ angle: Infinity }, /angle must be a finite number from -1000000 to 1000000/],
  [{ method: 'box', angle: 0 }, /angle belongs to method gaussian, but method is box/],
  [{ center: '50% 50%' }, /center belongs to method zoom or spin, but method is gaussian/],
  [{ method: 'zoom', highlights: 1 }, /highlights belongs to method lens, but method is zoom/],
  [{ method: 'zoom', radius: 4 }, /radius belongs to method box or lens, but method is zoom/],
  [{ method: 'lens', highlights: 2 }, /highlights must be a finite number from 0 to 1/],
  [{ method: 'spin', sigma: [1, 2] }, /the same on both axes/],
  [{ method: 'spin', center: 'middle' }, /center "middle" is malformed/],
  [{ method: 'spin', center: '1e9px 0' }, /within 100000 px/],
  [{ method: 'spin', center: 4 }, /center must be a CSS position/],
  [{ method: 'pixelate', blockSize: 2.5 }, /blockSize must be a whole number from 1 to 32767/],
  [{ method: 'pixelate', blockSize: 0 }, /blockSize must be .* from 1 to 32767/],
  [{ method: 'pixelate', blockSize: 4, sigma: 2 }, /sigma or blockSize/],
])('%j is refused', (options, message) => {
  expect(() => checkOptions(options)).toThrow(message);
});

it('refuses an effect on a float field', () => {
  const field = { data: new Float32Array(4), width: 2, height: 2, channels: 1 };
  expect(() => referenceBlur(field, { method: 'lens' })).toThrow(
    /method lens works only on images.*Float32Array/,
  );
});

it("scaleOptions scales an effect's lengths", () => {
  const scaled = (options) => scaleOptions({ width: 100, height: 50 }, options, 2.5);
  expect(scaled({ method: 'lens', radius: 4 })).toEqual({ method: 'lens', radius: 10 });
  expect(scaled({ method: 'pixelate', blockSize: 6 })).toEqual({ method: 'pixelate', blockSize: 15 });
  expect(scaled({ method: 'zoom', sigma: 2, center: '10px 50%' })).toEqual({
    method: 'zoom',
    sigma: 5,
    center: [25, 62.5],
  });
  expect(scaled({ sigma: [4, 0], angle: 30 })).toEqual({ sigma: [10, 0], angle: 30 });
});
