import { measureError, referenceBlur } from '@gpu-blur/math';
import { fromConfidences, MaskSteadier, refinedMask } from '@gpu-blur/math/internal';
import { expectBlurOf, figure, scene, SOFT_MASK } from '@gpu-blur/testing';
import { describe, expect, it } from 'vitest';
import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';

function seededNoise(range) {
  let seed = 7;
  return () => range * ((seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647 - 0.5);
}

describe('refineMask', () => {
  it.each([1, 0.6])('leaves at most 0.3 of the error of a rough mask whose sureness is %d', (sureness) => {
    const { image, outline, rough } = figure({ sureness });
    const ideal = referenceBlur(image, { sigma: 8, mask: outline });
    const errorWith = (refineMask) =>
      measureError(blurPixels(image, { sigma: 8, mask: rough, refineMask }), ideal).rms;
    expect(errorWith(true) / errorWith(false)).toBeLessThanOrEqual(0.3);
  });

  it('gives the same in workers, and does nothing without a mask', async () => {
    const { image, rough } = figure();
    const options = { sigma: 4, mask: rough, refineMask: true };
    expectBlurOf(await blurPixelsAsync(image, options), image, options, SOFT_MASK);
    expectBlurOf(blurPixels(image, { refineMask: true }), image, {});
  });

  it('names what it cannot take', () => {
    const mask = new Float32Array(4);
    expect(() => blurPixels(scene(4, 4), { mask, refineMask: 'yes' })).toThrow(/refineMask.*"yes"/);
    expect(() =>
      blurPixels({ data: new Float32Array(64), width: 4, height: 4 }, { mask, refineMask: true }),
    ).toThrow(/8-bit/);
  });
});

it('confidences take the shape of the image or of a square, and any other length is refused', () => {
  const shapeOf = (length) =>
    Object.values(fromConfidences(new Float32Array(length), { width: 1280, height: 720 })).slice(1, 3);
  expect([1280 * 720, 256 * 144, 256 * 256].map(shapeOf)).toEqual([
    [1280, 720],
    [256, 144],
    [256, 256],
  ]);
  expect(() => shapeOf(1000)).toThrow(/1000 confidences/);
  expect(() => fromConfidences({ data: new Float32Array(8), width: 2, height: 2 }, {})).toThrow(
    /8 confidences.*need 4/,
  );
  expect([...fromConfidences(Float32Array.of(NaN, -1, 0.5, 7), { width: 1, height: 1 }).data]).toEqual([
    0, 0, 128, 255,
  ]);
});

describe('steadying a video', () => {
  const masksOf = (frames, steadier) =>
    frames.map(({ image, rough }) => {
      const mask = fromConfidences(rough, image);
      return refinedMask({ ...image, channels: 4 }, steadier?.next(mask, image) ?? mask).data;
    });

  it('leaves at most a third of the flicker on a still figure, even of that which refining alone leaves', () => {
    const noise = seededNoise(0.5);
    const frames = Array.from({ length: 14 }, () => figure({ noise }));
    const flickerOf = (masks) =>
      masks
        .slice(6)
        .reduce(
          (sum, mask, index) =>
            sum + mask.reduce((all, value, at) => all + Math.abs(value - masks[index + 5][at]), 0),
          0,
        );
    expect(flickerOf(masksOf(frames, new MaskSteadier())) / flickerOf(masksOf(frames))).toBeLessThanOrEqual(
      1 / 3,
    );
  });

  it.each([3, 10, 60])('leaves no sharp trail behind a figure that moves %d px a frame', (step) => {
    const frames = [0, 0, 0, 1, 2, 2].map((moves) => figure({ centre: 100 + step * moves }));
    const [steadied, fresh] = [masksOf(frames, new MaskSteadier()).at(-1), masksOf(frames.slice(-1))[0]];
    const { outline } = frames.at(-1);
    const sharpBackground = (mask) =>
      mask.filter((value, at) => value > 128 && outline.data[4 * at] === 0).length;
    // The outline is some 400 pixels long.
    expect(sharpBackground(steadied)).toBeLessThanOrEqual(sharpBackground(fresh) + 20);
  });
});
