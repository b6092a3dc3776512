import { BlurError } from '../errors.js';
import { checkPixels, toRgba } from '../pixels.js';
import type { Pixels } from '../types.js';
import type { ReferencePixels } from './blur.js';

/** Distance from the reference in 8-bit levels of premultiplied RGBA. Rounding alone gives 0.5 and 0.29. */
export interface MeasuredError {
  /** The largest difference, over all pixels and channels. */
  max: number;
  rms: number;
  /** The largest difference in each pixel. */
  perPixel: Float32Array;
}

/** Compares pixels with a reference. Set `premultiplied` for pixels that were read from a texture. */
export function measureError(
  actual: Pixels,
  reference: ReferencePixels,
  { premultiplied = false }: { premultiplied?: boolean } = {},
): MeasuredError {
  const data = toRgba(checkPixels(actual, 'result'));
  if (actual.width !== reference.width || actual.height !== reference.height) {
    throw new BlurError(
      'invalid-source',
      `The result is ${actual.width} × ${actual.height} pixels, but the reference is ${reference.width} × ${reference.height}.`,
    );
  }
  const perPixel = new Float32Array(data.length / 4);
  let max = 0;
  let squares = 0;
  for (let index = 0; index < data.length; index++) {
    const scale = premultiplied || index % 4 === 3 ? 1 : data[index | 3] / 255;
    const difference = Math.abs(data[index] * scale - reference.data[index]);
    perPixel[index >> 2] = Math.max(perPixel[index >> 2], difference);
    max = Math.max(max, difference);
    squares += difference * difference;
  }
  return { max, rms: Math.sqrt(squares / data.length), perPixel };
}
