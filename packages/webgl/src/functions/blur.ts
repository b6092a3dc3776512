import { drawIntegral } from '@gpu-blur/gpu';
import type { LenientOptions } from '@gpu-blur/math';
import { allocate } from '@gpu-blur/math/internal';
import type { BlurSource } from '@gpu-blur/sources';
import { readSurface } from '../device/read-back.js';
import type { GlSurface } from '../device/surface.js';
import type { SourceOptions } from './call.js';
import { checkIntegralAxes, type IntegralOptions } from './integral-options.js';
import { callForBitmap, callForImageData, holdSource } from './public-call.js';
import { onSharedContext } from './shared-context.js';

/** RGBA sums, row by row. They wrap around at 2³², which differences of them survive. */
export interface IntegralImage {
  data: Uint32Array;
  width: number;
  height: number;
}

/** Blurs a source into a new bitmap. Close the bitmap when you are done with it. */
export function blur(source: BlurSource, options?: LenientOptions<SourceOptions>): Promise<ImageBitmap>;
/** The same, with exactly typed options. */
export function blur(source: BlurSource, options?: SourceOptions): Promise<ImageBitmap>;
export function blur(source: BlurSource, options?: LenientOptions<SourceOptions>): Promise<ImageBitmap> {
  return callForBitmap(() => ({ image: holdSource(source, 'source', 'any') }), options);
}

/** Blurs a source into pixels, with straight alpha. */
export function blurToImageData(
  source: BlurSource,
  options?: LenientOptions<SourceOptions>,
): Promise<ImageData>;
/** The same, with exactly typed options. */
export function blurToImageData(source: BlurSource, options?: SourceOptions): Promise<ImageData>;
export function blurToImageData(
  source: BlurSource,
  options?: LenientOptions<SourceOptions>,
): Promise<ImageData> {
  // Pixels that stay sharp must come back bit for bit, which a premultiplied upload would spoil.
  const alpha = options?.regions || options?.mask ? 'straight' : 'any';
  return callForImageData(() => ({ image: holdSource(source, 'source', alpha) }), options);
}

/** The exact sums of all pixels before each position, so one longer than the source on each summed axis. */
export async function integralImage(source: BlurSource, options?: IntegralOptions): Promise<IntegralImage> {
  const axes = checkIntegralAxes(options);
  const image = holdSource(source, 'source', 'straight');
  try {
    if (image.decoding) await image.decoding;
    return await onSharedContext(image.decoded.width * image.decoded.height, async (device) => {
      const sums = drawIntegral(device, image.on(device, image.decoded.colorSpace).surface, axes);
      if (device.hasSkippedDraw) return undefined;
      const data = new Uint32Array(allocate(16 * sums.width * sums.height).buffer);
      await Promise.all([image.confirmation, readSurface(device, sums as GlSurface, data)]);
      return { data, width: sums.width, height: sums.height };
    });
  } finally {
    image.release();
  }
}
