import type { Pixels } from '@gpu-blur/math';
import { blurBand } from './band.js';
import { checkRequest, type PixelOptions } from './request.js';

/** Blurs pixels on this thread. The result's data is a new `Uint8ClampedArray`, unless `output` is given. */
export function blurPixels(pixels: Pixels, options?: PixelOptions): Pixels {
  const { band, result } = checkRequest(pixels, options);
  blurBand(band);
  return result;
}
