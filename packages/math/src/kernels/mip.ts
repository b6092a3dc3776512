import { checkNumber } from '../checks.js';
import { MAX_SIGMA } from '../limits.js';

/** The area of a texel at `level` over 2πσ². */
function areaRatio(level: number, sigma: number): number {
  return (
    4 ** checkNumber('level', level, 0, 32) / (2 * Math.PI * checkNumber('sigma', sigma, 0, MAX_SIGMA) ** 2)
  );
}

/** The weight of a mip level in a Gaussian: 16^level · ln 4 / c² · exp(−4^level / c), with c = 2πσ². */
export function mipWeight(level: number, sigma: number): number {
  const ratio = areaRatio(level, sigma);
  return ratio > 1e6 ? 0 : Math.log(4) * ratio * ratio * Math.exp(-ratio);
}

/**
 * α(level), the share of a mip level when it is blended over all coarser ones. This is the bare formula,
 * which blurs more than sigma because resampling adds blur of its own; method `mipmap` corrects for that.
 */
export function mipAlpha(level: number, sigma: number): number {
  const ratio = areaRatio(level, sigma);
  return ratio > 2 ? 1 : Math.min((Math.log(4) * ratio * ratio) / (ratio + 1), 1);
}
