import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { referenceBlur } from '@gpu-blur/math';
import {
  driftOf,
  EDGES,
  expectBlurError,
  expectFieldBlurOf,
  expectSameBytes,
  grey,
  METHODS,
  paint,
  scene,
  signedField,
  translucent,
} from '@gpu-blur/testing';
import { describe, expect, it, vi } from 'vitest';

vi.setConfig({ testTimeout: 120_000 });

/** Shares of the range. */
const TOLERANCES = { gaussian: 2e-3, separable: 2e-4, box: 1e-6, mean: 1e-6 };

const mapped = (field, change) => ({ ...field, data: field.data.map(change) });

describe('floats', () => {
  it.each(Object.entries(TOLERANCES))('%s is within %d of the range', (method, tolerance) => {
    for (const [index, edge] of EDGES.entries()) {
      const field = signedField(67, 45, index + 1);
      for (const sigma of [0.7, 3, [9, 0], 16]) {
        const options = { method, edge, sigma };
        const result = blurPixels(field, options);
        expect(result.data).toBeInstanceOf(Float32Array);
        expectFieldBlurOf(result, field, options, tolerance);
      }
    }
  });

  it('the reference is a plain mean of signed, independent channels', () => {
    const pixels = { data: Float32Array.of(-3, 9, 0, 0, 6, -900), width: 3, height: 1, channels: 2 };
    const result = referenceBlur(pixels, { method: 'box', radius: 1, passes: 1, edge: 'repeat' });
    expect(result).toEqual({ ...pixels, data: Float32Array.of(1, -297, 1, -297, 1, -297) });
  });

  it('may have any size, in each channel on its own', () => {
    const changes = [(v) => v * 3e38, (v) => v * 1e-36, (v) => v + 100, () => -7.1];
    const field = mapped(signedField(90, 70, 4), (value, index) => changes[index % 4](value));
    for (const [method, tolerance] of Object.entries({ ...TOLERANCES, box: 1e-5, mean: 1e-5 }))
      expectFieldBlurOf(blurPixels(field, { method, sigma: 12 }), field, { method, sigma: 12 }, tolerance);
    const { data } = blurPixels(field, { method: 'mipmap' });
    expect(data.every((value, at) => (at % 4 === 3 ? value === field.data[3] : isFinite(value)))).toBe(true);
  });

  it('a box does not drift along a long line, nor lose a wide radius', () => {
    const slope = {
      data: new Float32Array(30_000).map((_, x) => x * 0.1),
      width: 30_000,
      height: 1,
      channels: 1,
    };
    for (const options of [{ radius: 1.5 }, { radius: 700.3, passes: 2, edge: 'clamp' }]) {
      const box = { method: 'box', ...options };
      expectFieldBlurOf(blurPixels(slope, box), slope, box, 1e-6);
    }
  });

  it('take regions, ramps, maps and a new size', () => {
    const field = mapped(signedField(80, 60, 3), (value) => 500 * value - 1000);
    const map = paint(16, 16, (x) => grey(x < 6 ? 255 : 0));
    const cases = [
      { regions: 'circle(15px at 30% 40%)' },
      { ramp: 'linear-gradient(0, 1)' },
      { sigmaMap: map },
      { mask: map },
      { resize: { width: 31, height: 22 }, sigma: 0 },
      { resize: { width: 40, height: 30 }, method: 'box' },
    ];
    for (const options of cases) expectFieldBlurOf(blurPixels(field, options), field, options, 5e-3);
  });

  it.each(['mirror', 'repeat'])('keep their mean under %s, over a thousand steps of a box', (edge) => {
    const field = mapped(signedField(97, 61), (value) => value + 0.5);
    for (const method of Object.keys(TOLERANCES))
      for (const sigma of [1.5, 4, 9, 16])
        expect(driftOf(blurPixels(field, { method, sigma, edge }), field)).toBeLessThan(1e-4);
    const state = mapped(field, (value) => value);
    for (let step = 0; step < 1000; step++)
      blurPixels(state, { method: 'box', radius: 0.3, edge, output: state });
    expect(driftOf(state, field)).toBeLessThan(1e-6);
  });

  it('refuse what is not finite, and linear light, and leave the output alone', async () => {
    for (const bad of [NaN, Infinity, -Infinity]) {
      const field = signedField(100, 50, 3);
      field.data[14_999] = bad;
      const output = new Float32Array(15_000).fill(1);
      for (const blur of [blurPixels, blurPixelsAsync, referenceBlur])
        await expectBlurError(
          () => blur(field, { output }),
          'invalid-source',
          RegExp(`${bad}.*x 99, y 49, channel 2`),
        );
      expect(new Set(output)).toEqual(new Set([1]));
    }
    const field = signedField(4, 4);
    await expectBlurError(
      () => blurPixels(field, { light: 'linear' }),
      'invalid-option',
      /light.*Float32Array/,
    );
    await expectBlurError(
      () => blurPixels(field, { output: new Uint8Array(16) }),
      'invalid-option',
      /Float32Array of length 16/,
    );
    await expectBlurError(
      () => blurPixels({ ...field, data: new Float64Array(16) }),
      'invalid-source',
      /or Float32Array/,
    );
    await expectBlurError(() => blurPixels({ ...field, channels: 4 }), 'invalid-source', /channels: 1\?/);
  });
});

describe('16 bits', () => {
  const LANES = [[0], [0, 3], [0, 1, 2], [0, 1, 2, 3]];
  function shortsOf({ data, width, height }, channels) {
    const sample = (_, at) => data[4 * Math.floor(at / channels) + LANES[channels - 1][at % channels]] * 257;
    return { data: new Uint16Array(width * height * channels).map(sample), width, height, channels };
  }
  function premultiplied({ data, channels = 4 }) {
    const isColour = (at) => channels % 2 === 0 && at % channels < channels - 1;
    return Array.from(data, (value, at) =>
      isColour(at) ? (value * data[at - (at % channels) + channels - 1]) / 65_535 : value,
    );
  }
  function distance(a, b) {
    const others = premultiplied(b);
    return premultiplied(a).reduce((most, value, at) => Math.max(most, Math.abs(value - others[at])), 0);
  }
  const picture = translucent(61, 43);

  it.each(['gamma', 'linear'])('the reference agrees with that of bytes in %s light', (light) => {
    const levels = referenceBlur(picture, { light }).data;
    const errors = premultiplied(referenceBlur(shortsOf(picture, 4), { light })).map((value, at) =>
      Math.abs(value - 257 * levels[at]),
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(1);
  });

  it.each(Object.entries({ gaussian: 257, box: 2, mean: 2 }))(
    '%s is within %d of 65,535',
    (method, tolerance) => {
      for (const channels of [1, 2, 3, 4])
        for (const edge of EDGES)
          for (const light of ['gamma', 'linear']) {
            const [pixels, options] = [shortsOf(picture, channels), { method, edge, light, sigma: 5 }];
            const error = distance(blurPixels(pixels, options), referenceBlur(pixels, options));
            expect(error, `${channels} ${edge} ${light}`).toBeLessThanOrEqual(tolerance);
          }
    },
  );

  it.each(['box', 'mean'])('%s stays within 2 under a feather and a mask', (method) => {
    const mask = paint(13, 9, (x, y) => grey(60 * Math.hypot(x - 6, y - 4) - 90));
    for (const light of ['gamma', 'linear'])
      for (const more of [
        { regions: 'circle(45% at 51% 48%) feather 18px' },
        { regions: 'inset(3.4px 2.45px) feather 12px' },
        { mask },
      ]) {
        const [pixels, options] = [shortsOf(scene(61, 43), 4), { method, light, sigma: 4, ...more }];
        const error = distance(blurPixels(pixels, options), referenceBlur(pixels, options));
        expect.soft(error, `${light} ${Object.keys(more)}`).toBeLessThanOrEqual(2);
      }
  });

  it('keep every step of a slope that 8 bits cannot tell apart', () => {
    const data = new Uint16Array(200 * 8).map((_, at) => 30_000 + (at % 200));
    for (const method of METHODS.filter((each) => each !== 'mipmap')) {
      const result = blurPixels({ data, width: 200, height: 8, channels: 1 }, { method, sigma: 8 });
      expect(result.data).toBeInstanceOf(Uint16Array);
      expectSameBytes(result.data.subarray(40, 160), data.subarray(40, 160), method);
    }
  });

  it('come back unchanged from linear light, and outside a region', () => {
    const all = { data: new Uint16Array(65_536).map((_, at) => at), width: 256, height: 256, channels: 1 };
    expectSameBytes(blurPixels(all, { sigma: 0, light: 'linear' }).data, all.data, 'sigma 0');
    const result = blurPixels(all, { regions: [{ x: 0, y: 0, width: 40, height: 40 }] });
    expectSameBytes(result.data.subarray(41 * 256), all.data.subarray(41 * 256), 'below the region');
  });

  it('workers give the same, for floats too', async () => {
    for (const pixels of [shortsOf(scene(900, 700), 3), signedField(900, 700, 2)]) {
      const { data } = await blurPixelsAsync(pixels, { sigma: 5, workers: 2 });
      expect(data.constructor).toBe(pixels.data.constructor);
      expectSameBytes(data, blurPixels(pixels, { sigma: 5 }).data, data.constructor.name);
    }
  });
});
