// Regions that blur nothing silently leave an image sharp, so they cause a warning.
import { areaOf } from '../boxes.js';
import type { CheckedOptions } from '../options.js';
import { zoneOf } from '../plan/ramp-zones.js';
import type { PlacedRegion, Ramp, Size } from '../types.js';
import { hasWarned, warnOnce } from '../warn.js';
import { coverageAlongRow, regionBox } from './coverage.js';
import { placeShapes } from './place.js';
import { rampStrength } from './ramp.js';

// The messages have no values in them: a detector's boxes change on every frame, and would defeat `warnOnce`.
const OUTSIDE = 'The regions blur nothing, because they lie outside the image.';
const WHERE_RAMP_IS_ZERO =
  'The regions blur nothing, because the ramp is 0 inside them. Regions and a ramp multiply: a pixel is blurred only where both ask for it.';

/** Whether a region covers any pixel of the image at which the ramp, if there is one, is above 0. */
function blursAnyPixel(region: PlacedRegion, size: Size, ramp?: Ramp): boolean {
  const box = regionBox(region, size);
  if (!areaOf(box) || (ramp && zoneOf(ramp, box).strongest === 0)) return false;
  // This search runs on every frame, so it goes from coarse to fine: a coarse grid almost always finds a pixel.
  for (let stride = 2 ** Math.floor(Math.log2(Math.max(box.width, box.height))); stride >= 1; stride /= 2) {
    for (let y = box.y + 0.5; y < box.y + box.height; y += stride) {
      const coverageAt = coverageAlongRow(region, y);
      for (let x = box.x + 0.5; x < box.x + box.width; x += stride)
        if ((!ramp || rampStrength(ramp, x, y) > 0) && coverageAt(x) > 0) return true;
    }
  }
  return false;
}

/** Warns once if none of the regions blurs a pixel of an image of this size. */
export function warnIfRegionsBlurNothing(options: CheckedOptions, size: Size): void {
  if (options.regions === undefined) return;
  const { ramp, regions = [] } = placeShapes(options, size);
  // No warning for an empty list (a detector found nothing) or for tiny shapes (an animation starts from no size).
  const sizeable = regions.filter(({ width, height }) => width > 1 && height > 1);
  if (!sizeable.length) return;
  const blursAny = (under?: Ramp): boolean => sizeable.some((region) => blursAnyPixel(region, size, under));
  if (!blursAny())
    warnOnce(OUTSIDE, () => `It is ${size.width} × ${size.height}, and they count from its top left corner.`);
  else if (ramp && !hasWarned(WHERE_RAMP_IS_ZERO) && !blursAny(ramp)) warnOnce(WHERE_RAMP_IS_ZERO);
}
