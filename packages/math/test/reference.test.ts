import { expect, it } from 'vitest';
import { measureError, referenceBlur } from '../src/index.js';
import vectors from './gaussian-vectors.json';
import { anyEdge, between, forAll } from './properties.js';

const image = {
  data: Uint8Array.from(vectors.input),
  width: vectors.width,
  height: vectors.height,
  channels: 1,
};
const row = (...pixels) => ({ data: Uint8Array.from(pixels.flat()), width: pixels.length, height: 1 });

it('matches the vectors computed with SciPy to 1e-5', () => {
  for (const { sigma, edge, expected } of vectors.cases) {
    const { data } = referenceBlur(image, { sigma, edge });
    expected.forEach((value, index) => expect(Math.abs(data[4 * index] - value)).toBeLessThan(1e-5));
  }
});

it('blurs premultiplied, in either light', () => {
  const mean = (pixels, light) =>
    [...referenceBlur(pixels, { sigma: 100, light }).data.slice(0, 4)].map((value) => +value.toFixed(1));
  expect(mean(row([255, 0, 0, 255], [0, 255, 0, 0]), 'gamma')).toEqual([127.5, 0, 0, 127.5]);
  expect(mean(row([255, 0, 0, 255], [0, 255, 0, 0]), 'linear')).toEqual([127.5, 0, 0, 127.5]);
  expect(mean(row([255, 255, 255, 255], [0, 0, 0, 255]), 'linear')).toEqual([187.5, 187.5, 187.5, 255]);
});

it('gives each pixel under a sigma map what the uniform blur of its sigma gives there', () => {
  forAll(
    [between(0, 12), anyEdge],
    (sigma, edge) => {
      const { data } = referenceBlur(image, { sigma, edge, sigmaMap: image });
      vectors.input.forEach((level, pixel) => {
        expect(data[4 * pixel]).toBeCloseTo(
          referenceBlur(image, { sigma: (sigma * level) / 255, edge }).data[4 * pixel],
          6,
        );
      });
    },
    30,
  );
});

it('measures error in premultiplied levels', () => {
  const reference = referenceBlur(row([100, 0, 0, 51]), { sigma: 0 });
  expect(measureError(row([110, 0, 0, 51]), reference)).toMatchObject({
    max: expect.closeTo(2),
    rms: expect.closeTo(1),
  });
  expect(measureError(row([20, 0, 0, 51]), reference, { premultiplied: true }).max).toBeCloseTo(0);
  expect(() => measureError(image, reference)).toThrow(/7 × 5.*1 × 1/);
});
