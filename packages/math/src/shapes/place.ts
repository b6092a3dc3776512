import type { CheckedOptions } from '../options.js';
import type { PlacedRegion, Ramp, Size } from '../types.js';
import { parseRamp } from './parse-ramp.js';
import { parseRegions } from './parse-regions.js';

export interface Shapes {
  ramp?: Ramp;
  regions?: PlacedRegion[];
}

/** The ramp and regions of checked options, in pixels of an image of this size. */
export function placeShapes({ ramp, regions }: CheckedOptions, size: Size): Shapes {
  return {
    ramp: typeof ramp === 'string' ? parseRamp(ramp, size) : ramp,
    regions: typeof regions === 'string' ? parseRegions(regions, size) : regions,
  };
}
