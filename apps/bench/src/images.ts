import { measureError, referenceBlur, type Pixels, type ReferencePixels } from '@gpu-blur/math';
import { landscape, scene, type Options, type TestImage } from '@gpu-blur/testing';
import type { Row } from './results.js';

export const SIGMAS = [1, 2, 4, 6, 16, 32, 64, 256];

/** A landscape above; stripes, noise and hard blocks below. Larger sizes tile the full HD image. */
export function benchImage(width = 1920, height = 1080): TestImage {
  const [tileWidth, tileHeight] = [Math.min(width, 1920), Math.min(height, 1080)];
  const upper = landscape(tileWidth, tileHeight >> 1).data;
  const tile = new Uint8ClampedArray(4 * tileWidth * tileHeight);
  tile.set(upper);
  tile.set(scene(tileWidth, tileHeight - (tileHeight >> 1)).data, upper.length);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    const start = 4 * (y % tileHeight) * tileWidth;
    for (let x = 0; x < width; x += tileWidth)
      data.set(tile.subarray(start, start + 4 * Math.min(tileWidth, width - x)), 4 * (y * width + x));
  }
  return { data, width, height };
}

/** Errors are measured on a smaller version of the image, since the float64 reference is slow. */
export const errorImage = benchImage(480, 270);

const references = new Map<string, ReferencePixels>();

/** The error, over all pixels, of a blur of `errorImage` against the true Gaussian with these options. */
export function errorOf(
  result: Pixels,
  options: Options,
  premultiplied = true,
): Pick<Row, 'maxError' | 'innerError' | 'rmsError'> {
  const key = JSON.stringify(options, (name, value: unknown) => (name === 'data' ? String(value) : value));
  const reference = references.get(key) ?? referenceBlur(errorImage, options);
  references.set(key, reference);
  const { max, rms, perPixel } = measureError(result, reference, { premultiplied });
  const { width, height } = result;
  const isInner = (pixel: number): boolean =>
    Math.max(Math.abs((pixel % width) / width - 0.5), Math.abs(pixel / width / height - 0.5)) < 0.25;
  const innerError = perPixel.reduce(
    (most, error, pixel) => (isInner(pixel) ? Math.max(most, error) : most),
    0,
  );
  return { maxError: max, innerError, rmsError: rms };
}
