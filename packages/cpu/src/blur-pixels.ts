import type { DeepPixels, LenientOptions, Pixels } from '@gpu-blur/math';
import { blurBand } from './band.js';
import { checkRequest, writingApart } from './request.js';
import type { AnyPixels } from './output.js';
import type { AnyOptions, DeepOptions, NewPixels, PixelOptions, WithOutput, WithoutOutput } from './types.js';

/** Blurs pixels on this thread, into a new `Uint8ClampedArray`. */
export function blurPixels(pixels: Pixels, options?: WithoutOutput<PixelOptions>): NewPixels;
/** Writes into an `ImageData`, or other pixels, and returns that. */
export function blurPixels<Output extends Pixels>(
  pixels: Pixels,
  options: WithOutput<PixelOptions, Output>,
): Output;
/** Floats and 16 bits give the same kind. */
export function blurPixels<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options?: DeepOptions<PixelOptions, Data>,
): DeepPixels<Data>;
/** Takes options as a form gives them, and a `resize` with one side. */
export function blurPixels(pixels: Pixels, options: LenientOptions<WithoutOutput<PixelOptions>>): NewPixels;
/** The same for floats and 16 bits. */
export function blurPixels<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options: LenientOptions<DeepOptions<PixelOptions, Data>>,
): DeepPixels<Data>;
/** Writes into the array that `output` names. */
export function blurPixels(pixels: Pixels, options?: PixelOptions): Pixels;
export function blurPixels(pixels: AnyPixels, options?: AnyOptions): AnyPixels {
  const request = checkRequest(pixels, options);
  // A single frame can be blurred in place, which under regions copies far less.
  const apart = request.frames.length > 1 ? writingApart(request) : undefined;
  (apart ?? request).frames.forEach(blurBand);
  apart?.finish();
  return request.result;
}
