// Where sigma is large and changes slowly, the gather can run at half size and be upsampled.
import type { BlurLight } from '../../types.js';
import { upsampleVariance } from '../gaussian.js';
import { coveringGrid, perAxis, type GatherPass } from '../passes.js';

const LEAST_HALF_SIZE_SIGMA: Record<BlurLight, number> = { gamma: 4.4, linear: 6.2 };

/**
 * The share by which sigma may differ from the next pixel's, along x and y together. Upsampling mixes neighbours, which
 * moves sigma by up to 3/4 of this share: 0.7 levels on a hard edge, and 2.1 on the worst image. A lower limit would
 * exclude smooth 8-bit maps, whose steps are a whole level.
 */
export const MOST_HALF_SIZE_SLOPE = 0.015;

/** The least strength at which a gather may run at half size, or undefined if it never may. */
export function leastHalfSizeStrength(
  { sigma, saturation }: GatherPass,
  light: BlurLight,
): number | undefined {
  const least = LEAST_HALF_SIZE_SIGMA[light];
  return Math.min(...saturation) < least ? undefined : least / Math.min(...sigma);
}

/** The result omits the variance that the bilinear upsample will add. */
export function halfSizeGather(pass: GatherPass): GatherPass {
  return {
    ...pass,
    readsOnlyLevels: true,
    grids: perAxis((axis) => coveringGrid(pass.grids[axis].size, 2, 1)),
    levels: pass.levels.map((level) => ({
      ...level,
      variance: perAxis((axis) => level.variance[axis] + upsampleVariance(2)),
    })),
  };
}
