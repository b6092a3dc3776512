// Where sigma is large and changes slowly, a quarter of the pixels can gather, and the rest lie between them.
import type { BlurLight } from '../../types.js';
import { enlargingVariance } from '../gaussian.js';
import { coveringGrid, perAxis, type GatherPass } from '../passes.js';

/** From this sigma on, a blur can be gathered at half size and doubled. */
const LEAST_HALVED_SIGMA: Record<BlurLight, number> = { gamma: 4.4, linear: 6.2 };

/** Doubling mixes neighbours, whose sigmas may differ by this share. On a hard edge that is at most 0.4 levels. */
export const MOST_HALVED_SLOPE = 0.004;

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
    levels: pass.levels.map(({ layer, variance }) => ({
      layer,
      variance: perAxis((axis) => variance[axis] + enlargingVariance(2)),
    })),
  };
}
