import { checkOptions } from './check-options.js';
import { isGiven, readNumber } from './checks.js';
import { anchorsOf } from './effects/anchors.js';
import { invalidOption } from './errors.js';
import { boxRadius } from './kernels/box.js';
import { checkSize } from './limits.js';
import { BLOCK_SIDE_PER_SIGMA, RADIUS_PER_SIGMA } from './options.js';
import { placeShapes } from './shapes/place.js';
import { transformShapes } from './shapes/transform.js';
import type { BlurOptions, Pair, Ramp, Region, Size } from './types.js';

/** Options whose shapes have been parsed, so that every length in them is a number of pixels. */
export interface ScaledOptions extends BlurOptions {
  ramp?: Ramp;
  regions?: Region[];
  center?: readonly [x: number, y: number];
}

const oneIfEqual = ([x, y]: Pair): number | Pair => (x === y ? x : [x, y]);

/**
 * Converts options that were chosen for an image of this `size` to a copy that is `factor` times as wide and as tall,
 * so that the copy looks the same. Use it to apply a preview's settings to the full-size photo.
 *
 * `sigma`, `radius`, `blockSize`, `center`, `ramp` and `regions` are scaled, and their text comes back as numbers.
 * All other options, `resize` included, are copied unchanged. The result may pass a method's limit, which the blur then reports.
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

  const [x, y] = anchorsOf(checked, size).center;
  const scaled: ScaledOptions = {
    ...options,
    ramp,
    regions,
    center: checked.center === undefined ? undefined : [x * scale, y * scale],
  };
  if (isGiven(options?.blockSize)) {
    const [width, height] = sigma.map((each) => Math.max(Math.round(each * BLOCK_SIDE_PER_SIGMA), 1));
    scaled.blockSize = oneIfEqual([width, height]);
  } else if (isGiven(options?.radius) && checked.method === 'lens') {
    scaled.radius = oneIfEqual([RADIUS_PER_SIGMA * sigma[0], RADIUS_PER_SIGMA * sigma[1]]);
  } else if (isGiven(options?.radius)) {
    // A box is 2 × radius + 1 pixels wide, so it is the box's sigma, and not its radius, that grows in proportion.
    scaled.radius = oneIfEqual([boxRadius(sigma[0], checked.passes), boxRadius(sigma[1], checked.passes)]);
  } else {
    scaled.sigma = oneIfEqual(sigma);
  }
  if (!ramp) delete scaled.ramp;
  if (!regions) delete scaled.regions;
  if (!scaled.center) delete scaled.center;
  return scaled;
}
