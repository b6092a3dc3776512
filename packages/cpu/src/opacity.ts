import type { CheckedOptions } from '@gpu-blur/math/internal';
import type { Storage } from './rows/converter.js';

function hasOnlyFullAlphas(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/**
 * Whether the planner may take the input to be opaque. Under a mask that saves a second blur, of the weights, which
 * repays reading every alpha. The alphas then go through the same arithmetic as the weights would, so workers agree
 * with one thread even if only some of their bands are opaque.
 */
export function isKnownOpaque(band: Storage & { input: Uint8Array; options: CheckedOptions }): boolean {
  const { depth, channels, input, options } = band;
  if (depth === 'float32') return false;
  if (channels % 2 === 1) return true;
  // Regions may cover so little of the image that reading all of it would cost more than blurring them twice.
  const isWorthReading = options.hasMask && options.regions === undefined && options.edge !== 'transparent';
  return isWorthReading && depth === 'uint8' && hasOnlyFullAlphas(input);
}
