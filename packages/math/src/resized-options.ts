import { transformEffect } from './effects/anchors.js';
import { BlurError } from './errors.js';
import { boxRadius } from './kernels/box.js';
import { maxSigmaOf } from './limits.js';
import type { CheckedOptions } from './options.js';
import { placeShapes } from './shapes/place.js';
import { transformShapes, type Transform } from './shapes/transform.js';
import type { Box, Pair, Size } from './types.js';

/** Converts options to the pixels of a resized result that shows `area` of the image. */
export function resizedOptions(
  options: CheckedOptions,
  image: Size,
  area: Box,
  result: Size,
): CheckedOptions {
  const scale: Pair = [result.width / area.width, result.height / area.height];
  const { method, passes } = options;
  const scaled: Pair = [options.sigma[0] * scale[0], options.sigma[1] * scale[1]];
  const largest = Math.max(...scaled);
  if (largest > Math.max(maxSigmaOf(method) + 1e-6, ...options.sigma)) {
    throw new BlurError(
      'invalid-option',
      `resize enlarges sigma to ${largest} pixels of the result, but method ${method} allows at most ${maxSigmaOf(method)}.`,
    );
  }
  const sigma: Pair = method === 'mipmap' ? [largest, largest] : scaled;
  const transform: Transform = { scale, offset: [-area.x * scale[0], -area.y * scale[1]] };
  return {
    ...options,
    ...transformShapes(placeShapes(options, image), transform),
    sigma,
    ...transformEffect(options, image, transform),
    radius: method === 'box' ? [boxRadius(sigma[0], passes), boxRadius(sigma[1], passes)] : options.radius,
    resize: undefined,
  };
}
