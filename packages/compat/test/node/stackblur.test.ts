import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { sharedDataFolder } from '@gpu-blur/browsers';
import * as Ours from '@gpu-blur/compat/stackblur';
import {
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  flat,
  grey,
  landscape,
  paint,
  scene,
  translucent,
} from '@gpu-blur/testing';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import * as Real from 'stackblur-canvas';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { pixelsOn } from '../canvases.js';
import { expectLikeReal, gaussianFor, stackBlurCases } from '../stackblur-cases.js';

const NAMES = ['imageDataRGBA', 'imageDataRGB'] as const;

function blurred(blur, image, radius) {
  return blur({ ...image, data: image.data.slice() }, 0, 0, image.width, image.height, radius);
}

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

it('has every export of stackblur-canvas, by name, as the default and for require', () => {
  const required = createRequire(import.meta.url)('@gpu-blur/compat/stackblur');
  const names = Object.keys(Real).sort();
  expect(Object.keys(Ours.default).sort()).toEqual(names);
  for (const name of names) {
    expect(Ours[name]).toBe(Ours.default[name]);
    expect(required[name]).toBeTypeOf('function');
  }
  expect({ ...new Ours.BlurStack() }).toEqual({ ...new Real.BlurStack() });
});

describe.each(NAMES)('%s', (name) => {
  it('blurs in place by the exact Gaussian, also past the radius of 254 at which StackBlur stops', () => {
    for (const radius of [1, 2, 5, 40, 254, 255, 3000, 24_493]) {
      const [original, image] = [scene(90, 70), scene(90, 70)];
      expect(Ours[name](image, 0, 0, 90, 70, radius)).toBe(image);
      expectBlurOf(image, original, gaussianFor(radius));
    }
  });

  it("spreads an edge with the variance of StackBlur's kernel", () => {
    const edge = paint(201, 4, (x) => grey(x < 100 ? 0 : 255));
    // The steps of a blurred edge are the kernel's weights.
    const variance = ({ data }) =>
      Array.from({ length: 200 }, (_, x) => ((data[4 * x + 4] - data[4 * x]) / 255) * (x - 99) ** 2).reduce(
        (sum, term) => sum + term,
      );
    for (const radius of [1, 2, 3, 8, 30])
      expect(
        variance(blurred(Ours[name], edge, radius)) / variance(blurred(Real[name], edge, radius)),
      ).toBeCloseTo(1, 1);
  });

  it('takes a Buffer and an object that has only data, and ignores topX and topY', () => {
    const image = scene(40, 30);
    const { data } = Ours[name]({ data: Buffer.from(image.data) }, 7, 9, '40', 30.5, '4.5');
    expectBlurOf({ ...image, data }, image, gaussianFor(4));
  });

  it('does nothing below radius 1, or for an empty size', () => {
    const image = translucent(40, 30);
    for (const radius of [0, 0.5, -1])
      expectSameBytes(blurred(Ours[name], image, radius).data, image.data, 'the data');
    expectSameBytes(Ours[name](translucent(40, 30), 0, 0, 0, 30, 5).data, image.data, 'the data');
  });

  it('refuses data that cannot hold the size, and leaves it unchanged', async () => {
    const image = scene(40, 30);
    await expectBlurError(
      () => Ours[name](image, 0, 0, 40, 31, 5),
      'invalid-source',
      /length is 4800.*need 4960/,
    );
    await expectBlurError(() => Ours[name](image, 0, 0, -40, 30, 5), 'invalid-source', /-40 × 30/);
    await expectBlurError(() => Ours[name](image, 0, 0, 40, 30, 24_494), 'invalid-option', /radius.*24494/);
    await expectBlurError(
      () => Ours[name](image.data, 0, 0, 40, 30, 5),
      'invalid-source',
      /imageData data must be/,
    );
    await expectBlurError(() => Ours[name](null, 0, 0, 40, 30, 5), 'invalid-source', /imageData/);
    expectSameBytes(image.data, scene(40, 30).data, 'the data');
  });
});

it('blurs the first pixels for a size smaller than the data, as StackBlur does, and warns', () => {
  const warn = watchWarnings();
  const [ours, real] = [Ours, Real].map(({ imageDataRGBA }) =>
    imageDataRGBA(landscape(200, 150), 20, 20, 100, 90, 6),
  );
  expectLikeReal(ours, real, 'leading pixels');
  expectSameBytes(ours.data.subarray(36_000), landscape(200, 150).data.subarray(36_000), 'the rest');
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('not a rectangle'));
});

it('warns where StackBlur silently does nothing', () => {
  const warn = watchWarnings();
  const canvas = createCanvas(9, 9);
  Ours.canvasRGBA(canvas, 0, 0, 9, 9, '8px');
  Ours.image(null, canvas, 5);
  Ours.image(canvas, 'missing', 5);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('radius is "8px"'),
    expect.stringContaining('img is null'),
    expect.stringContaining('canvas is "missing"'),
  ]);
});

describe('alpha', () => {
  it('imageDataRGB keeps it, and blurs the colours as if they were opaque', () => {
    const image = translucent(90, 70, [255, 0, 255, 0]);
    const result = blurred(Ours.imageDataRGB, image, 7);
    const alphas = ({ data }) => data.filter((_, index) => index % 4 === 3);
    const opaque = (pixels) => ({
      ...pixels,
      data: pixels.data.map((level, index) => (index % 4 === 3 ? 255 : level)),
    });
    expectSameBytes(alphas(result), alphas(image), 'alpha');
    expectBlurOf(opaque(result), opaque(image), gaussianFor(7));
  });

  it('imageDataRGBA blurs it exactly, so a black shadow is the exact blur', () => {
    const shadow = translucent(90, 70);
    shadow.data.forEach((_, index) => index % 4 < 3 && (shadow.data[index] = 0));
    for (const radius of [1, 7, 60])
      expectBlurOf(blurred(Ours.imageDataRGBA, shadow, radius), shadow, gaussianFor(radius));
  });

  it('imageDataRGBA gives translucent colours the brightness that StackBlur gives them', () => {
    const photo = landscape(200, 150);
    const withAlpha = (alphaAt) =>
      paint(200, 150, (x, y) => {
        const start = 4 * (200 * y + x);
        return alphaAt(x, y) ? [...photo.data.subarray(start, start + 3), alphaAt(x, y)] : [0, 0, 0, 0];
      });
    const images = {
      tint: flat(40, 30, [20, 50, 200, 128]),
      cutout: withAlpha((x, y) => (Math.hypot(x - 100, y - 75) < 50 ? 255 : 0)),
      fade: withAlpha((x) => 55 + x),
    };
    for (const [name, image] of Object.entries(images))
      for (const radius of [2, 8, 20])
        expectLikeReal(
          blurred(Ours.imageDataRGBA, image, radius),
          blurred(Real.imageDataRGBA, image, radius),
          `${name} ${radius}`,
        );
  });
});

describe('on @napi-rs/canvas', () => {
  stackBlurCases(it, createCanvas);

  const folder = sharedDataFolder() && join(sharedDataFolder(), 'photos');
  it.skipIf(!folder)('image is within an RMS of 2 of StackBlur on photos', async () => {
    const [ours, real] = [createCanvas(1, 1), createCanvas(1, 1)];
    for (const file of readdirSync(folder)) {
      const photo = await loadImage(join(folder, file));
      for (const [index, radius] of [1, 3, 10, 30, 254].entries()) {
        Ours.image(photo, ours, radius, index % 2 === 0);
        Real.image(photo, real, radius, index % 2 === 0, false, true);
        expectLikeReal(pixelsOn(ours), pixelsOn(real), `${file} at radius ${radius}`);
      }
    }
  });
});
