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

/** Warns of regions that miss the object itself. `object` is where it lies in the input, and both are in CSS pixels. */
export function warnIfRegionsMiss(options: EngineOptions<unknown>, object: Box, input: Size): void {
  // The search visits pixels, and a cropped object may have any number of them.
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
