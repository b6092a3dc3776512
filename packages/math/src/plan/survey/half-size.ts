// Where sigma is large and changes slowly, a quarter of the pixels can gather, and the rest lie between them.
import type { BlurLight } from '../../types.js';
import { upsampleVariance } from '../gaussian.js';
import { coveringGrid, perAxis, type GatherPass } from '../passes.js';

/** From this sigma on, a blur can be gathered at half size and doubled. */
const LEAST_HALVED_SIGMA: Record<BlurLight, number> = { gamma: 4.4, linear: 6.2 };

/**
 * The share by which sigma may differ from the next pixel's, along x and y together. Doubling mixes neighbours, which
 * moves sigma by up to 3/4 of this: 0.7 levels on a hard edge, and 2.1 on the worst image. Less would shut out
 * smooth 8-bit maps, whose steps are a whole level.
 */
export const MOST_HALVED_SLOPE = 0.015;

/** The strength from which on a gather may be halved, if there is one. */
export function leastHalvedStrength({ sigma, saturation }: GatherPass, light: BlurLight): number | undefined {
  const least = LEAST_HALVED_SIGMA[light];
  return Math.min(...saturation) < least ? undefined : least / Math.min(...sigma);
}

/** It leaves out the variance that a bilinear doubling will add. */
export function halved(pass: GatherPass): GatherPass {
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
