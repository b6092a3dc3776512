// A short slanted Gaussian as one list of fetches, with the exact weights.
import { withAxis } from '../plan/passes.js';
import type { Tap } from '../types.js';
import type { SlantedGaussian } from './covariance.js';
import { sliceOf } from './slanted-kernel.js';

/** With this many strips in each pixel, a weight is off by under a thousandth. */
const STRIPS = 4;

/** At least as many taps as `stencilOf` gives. */
export function stencilSize({ along, slope, across }: SlantedGaussian, reach: number): number {
  const pixelsAcross = Math.ceil(Math.abs(slope) + 2 * reach * across) + 1;
  return (2 * Math.round(reach * along) + 1) * Math.ceil(pixelsAcross / 2);
}

/** Each fetch reads two neighbours across the Gaussian's axis. */
export function stencilOf(gaussian: SlantedGaussian, reach: number): Tap[] {
  const radius = Math.round(reach * gaussian.along);
  const taps: Tap[] = [];
  for (let offset = -radius; offset <= radius; offset++) {
    const { first, weights } = sliceOf(gaussian, offset, reach, STRIPS);
    for (let index = 0; index < weights.length; index += 2) {
      const next = weights[index + 1] ?? 0;
      const weight = weights[index] + next;
      const across = first + index + next / weight;
      if (weight > 1e-7) taps.push([...withAxis([across, across], gaussian.axis, offset), weight]);
    }
  }
  const total = taps.reduce((sum, tap) => sum + tap[2], 0);
  return taps.map(([x, y, weight]) => [x, y, weight / total]);
}
