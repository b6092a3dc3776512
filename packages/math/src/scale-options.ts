import { checkOptions } from './check-options.js';
import { isGiven, readNumber } from './checks.js';
import { invalidOption } from './errors.js';
import { boxRadius } from './kernels/box.js';
import { checkSize } from './limits.js';
import { placeShapes } from './shapes/place.js';
import { transformShapes } from './shapes/transform.js';
import type { BlurOptions, Pair, Ramp, Region, Size } from './types.js';

/** Options whose shapes have been parsed, so that every length in them is a number of pixels. */
export interface ScaledOptions extends BlurOptions {
  ramp?: Ramp;
  regions?: Region[];
}

const oneIfEqual = ([x, y]: Pair): number | Pair => (x === y ? x : [x, y]);

/**
 * Converts options that were chosen for an image of this `size` to a copy that is `factor` times as wide and as tall,
 * so that the copy looks the same. Use it to apply a preview's settings to the full-size photo.
 *
 * `sigma`, `radius`, `ramp` and `regions` are scaled, and text shapes come back as objects. All other options,
 * `resize` included, are copied unchanged. The result may pass a method's limit, which the blur then reports.
 */
export function scaleOptions(size: Size, options: BlurOptions, factor: number): ScaledOptions {
  const checked = checkOptions(options);
  // A preview's size in CSS pixels need not be whole.
  checkSize({ width: Math.ceil(size?.width), height: Math.ceil(size?.height) });
  const scale = readNumber('factor', factor);
  if (scale <= 0) throw invalidOption('factor', factor, 'more than 0');

  const sigma: Pair = [checked.sigma[0] * scale, checked.sigma[1] * scale];
  const { ramp, regions } = transformShapes(placeShapes(checked, size), {
    scale: [scale, scale],
    offset: [0, 0],
  });

  const scaled: ScaledOptions = { ...options, ramp, regions };
  if (isGiven(options?.radius)) {
    // A box is 2 × radius + 1 pixels wide, so it is the box's sigma, and not its radius, that grows in proportion.
    scaled.radius = oneIfEqual([boxRadius(sigma[0], checked.passes), boxRadius(sigma[1], checked.passes)]);
  } else {
    scaled.sigma = oneIfEqual(sigma);
  }
  if (!ramp) delete scaled.ramp;
  if (!regions) delete scaled.regions;
  return scaled;
}
