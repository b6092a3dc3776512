import { BlurError } from '../errors.js';
import { checkSize } from '../limits.js';
import { typeOf } from '../type-of.js';
import type { Confidences, Pixels, Size } from '../types.js';

const isFloats = (value: unknown): value is Float32Array => typeOf(value) === 'Float32Array';

export function isConfidences(mask: unknown): mask is Confidences {
  return isFloats(mask) || isFloats((mask as { data?: unknown } | undefined)?.data);
}

/** A bare array has the image's aspect ratio, as the image's own size does, or else is square, as many models are. */
function sizeFor(length: number, image: Size): Size {
  for (const aspect of [image.width / image.height, 1]) {
    const width = Math.round(Math.sqrt(length * aspect));
    const height = length / width;
    if (Number.isInteger(height) && Math.abs(width - aspect * height) < 1) return { width, height };
  }
  throw new BlurError(
    'invalid-source',
    `The mask has ${length} confidences, which fit neither a square nor the shape of ${image.width} × ${image.height} pixels. Give it as { data, width, height }.`,
  );
}

/** Turns a segmenter's confidences into 8-bit pixels, in which NaN is background. Any other mask is returned as it is. */
export function fromConfidences<Mask>(
  mask: Mask | Confidences,
  image: Size,
): Exclude<Mask, Confidences> | Pixels {
  if (!isConfidences(mask)) return mask as Exclude<Mask, Confidences>;
  const floats = isFloats(mask) ? mask : mask.data;
  const { width, height } = isFloats(mask) ? sizeFor(mask.length, image) : mask;
  checkSize({ width, height }, 'mask');
  if (floats.length !== width * height) {
    throw new BlurError(
      'invalid-source',
      `The mask has ${floats.length} confidences, but ${width} × ${height} pixels need ${width * height}, one for each.`,
    );
  }
  const data = new Uint8ClampedArray(floats.length);
  for (let pixel = 0; pixel < floats.length; pixel++) data[pixel] = 255 * floats[pixel];
  return { data, width, height, channels: 1 };
}
