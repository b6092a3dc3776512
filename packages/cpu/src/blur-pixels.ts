import type { DeepPixels, LenientOptions, Pixels } from '@gpu-blur/math';
import { blurBand } from './band.js';
import { checkRequest, withSeparateOutput } from './request.js';
import type { AnyPixels } from './output.js';
import type { AnyOptions, DeepOptions, NewPixels, PixelOptions, WithOutput, WithoutOutput } from './types.js';

/** Blurs pixels on this thread, into a new `Uint8ClampedArray`. */
export function blurPixels(pixels: Pixels, options?: WithoutOutput<PixelOptions>): NewPixels;
/** Writes into `output`, an `ImageData` or other pixels, and returns the same object. */
export function blurPixels<Output extends Pixels>(
  pixels: Pixels,
  options: WithOutput<PixelOptions, Output>,
): Output;
/** Blurs float or 16-bit pixels into an array of the same type. */
export function blurPixels<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options?: DeepOptions<PixelOptions, Data>,
): DeepPixels<Data>;
/** Accepts options as a form gives them (numeric strings and nulls), and a `resize` with only one side. */
export function blurPixels(pixels: Pixels, options: LenientOptions<WithoutOutput<PixelOptions>>): NewPixels;
/** Accepts the same lenient options for float or 16-bit pixels. */
export function blurPixels<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options: LenientOptions<DeepOptions<PixelOptions, Data>>,
): DeepPixels<Data>;
/** Writes into the array given as `output`. */
export function blurPixels(pixels: Pixels, options?: PixelOptions): Pixels;
export function blurPixels(pixels: AnyPixels, options?: AnyOptions): AnyPixels {
  const request = checkRequest(pixels, options);
  // A single frame is left to `blurBand`, which buffers only the blurred windows and so copies far less under regions.
  const separate = request.frames.length > 1 ? withSeparateOutput(request) : undefined;
  (separate ?? request).frames.forEach(blurBand);
  separate?.finish();
  return request.result;
}
