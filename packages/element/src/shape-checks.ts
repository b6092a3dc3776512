import { checkRamp, checkRegions } from '@gpu-blur/math/internal';

/** Each throws, or gives a copy with its defaults filled in. */
export const SHAPE_CHECKS = { ramp: checkRamp, regions: checkRegions };
