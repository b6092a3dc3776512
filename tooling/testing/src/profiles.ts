import { gaussianKernel, type Pixels } from '@gpu-blur/math';

/** One channel of one row. */
export function rowOf({ data, width }: Pixels, y: number, channel = 0): number[] {
  return Array.from({ length: width }, (_, x) => data[4 * (y * width + x) + channel]);
}

/** The variance of the kernel that turned a step from 0 to 255 into this profile. */
export function varianceOfStep(profile: number[]): number {
  const weights = profile.slice(1).map((value, index) => (value - profile[index]) / 255);
  const mean = weights.reduce((sum, weight, index) => sum + weight * index, 0);
  return weights.reduce((sum, weight, index) => sum + weight * (index - mean) ** 2, 0);
}

/** The sigma, between half and twice `near`, of the Gaussian that best fits a step which rises at `edge`. */
export function fitSigma(profile: number[], edge: number, near: number): number {
  let best = { sigma: NaN, misfit: Infinity };
  for (let sigma = near / 2; sigma < 2 * near; sigma *= 1.01) {
    const kernel = gaussianKernel({ sigma, radius: profile.length });
    let level = kernel.slice(0, profile.length - edge).reduce((sum, weight) => sum + weight, 0);
    const misfit = profile.reduce(
      (sum, value, x) => sum + (value - 255 * (level += kernel[profile.length - edge + x])) ** 2,
      0,
    );
    if (misfit < best.misfit) best = { sigma, misfit };
  }
  return best.sigma;
}
