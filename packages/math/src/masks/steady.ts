import type { Checked, Pixels, Size } from '../types.js';
import { boxMean, planeOf, smoothstep, stretched, type Plane } from './planes.js';
import { refiningGrid } from './refine.js';

/** How far a still part of the mask moves towards each new mask. It leaves a sixth of the noise from frame to frame. */
const STILL_RATE = 0.2;

/**
 * Noise cancels in the mean change around a texel, but a moving outline changes all of those texels the same way. Between
 * these two mean changes, the rate rises to 1.
 */
const MOTION = { radius: 2, from: 0.12, to: 0.3 };

/**
 * The steadied mask is never further than this above the new one. A texel that the segmenter takes for background thus
 * stays under the half-way mark, even where it is too thin a part to count as motion.
 */
const MOST_LAG = 0.45;

/** Averages a video's masks over time where they are still, and follows them at once where they move. */
export class MaskSteadier {
  #steadied: Plane | undefined;

  /** Returns the steadied mask, at the size at which an image of this size is refined. */
  next(mask: Checked<Pixels>, image: Size): Checked<Pixels> {
    const grid = refiningGrid(image, mask);
    const latest = stretched(planeOf(mask, 1), grid);
    const before = this.#steadied;
    if (before?.width === grid.width && before.height === grid.height) {
      const change = latest.data.map((value, texel) => value - before.data[texel]);
      const meanChange = boxMean({ ...latest, data: change }, MOTION.radius).data;
      for (let texel = 0; texel < change.length; texel++) {
        const rate =
          STILL_RATE + (1 - STILL_RATE) * smoothstep(MOTION.from, MOTION.to, Math.abs(meanChange[texel]));
        latest.data[texel] += Math.min((rate - 1) * change[texel], MOST_LAG);
      }
    }
    this.#steadied = latest;
    return { ...grid, channels: 1, data: Uint8ClampedArray.from(latest.data.map((value) => 255 * value)) };
  }
}
