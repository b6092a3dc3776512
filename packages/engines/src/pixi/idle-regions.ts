import type { Size } from '@gpu-blur/math';
import {
  areaOf,
  checkOptions,
  overlap,
  placeShapes,
  warnIfRegionsBlurNothing,
  type Box,
} from '@gpu-blur/math/internal';
import type { EngineOptions } from '../options.js';

/** Warns if the regions miss the object. `object` is the object's box in the input; both are in CSS pixels. */
export function warnIfRegionsMiss(options: EngineOptions<unknown>, object: Box, input: Size): void {
  // The check visits every pixel, and an object that Pixi has clipped can be arbitrarily large.
  if (options.regions === undefined || object.width > input.width + 1 || object.height > input.height + 1)
    return;
  const checked = checkOptions(options);
  const size = { width: Math.ceil(object.width), height: Math.ceil(object.height) };
  const { regions = [] } = placeShapes(checked, size);
  const touches = (box: Box): boolean => regions.some((region) => areaOf(overlap(region, box)) > 0);
  const padded = { x: -object.x, y: -object.y, width: input.width, height: input.height };
  const liesInPadding = touches(padded) && !touches({ x: 0, y: 0, ...size });
  if (!liesInPadding) warnIfRegionsBlurNothing(checked, size);
}
