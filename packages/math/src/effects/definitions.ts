// What the effects mean, for both the planners and the reference blur.
import { BLOCK_SIDE_PER_SIGMA, type CheckedOptions } from '../options.js';
import type { Pair, Size } from '../types.js';
import { anchorsOf } from './anchors.js';

/** A lens's disc is blurred by a Gaussian of this share of its radius. */
export const RIM_SOFTNESS = 1 / 16;

/**
 * With `highlights` at 1, white becomes 1 + HIGHLIGHT_GAIN times as bright. The gain rises along a smoothstep from the
 * luminance HIGHLIGHT_THRESHOLD to 1, in the light in which the image is blurred.
 */
export const HIGHLIGHT_GAIN = 15;
export const HIGHLIGHT_THRESHOLD = 0.7;

/**
 * The largest deviation of a zoom, in the logarithm of the scale, and of a spin, in radians. At that zoom every streak
 * is longer than its distance from the centre. At that spin the circles are even to a tenth of a level.
 */
const LARGEST_DEVIATION = { zoom: 1, spin: 4 };

export interface Streaks {
  center: Pair;
  /** The width of a circle over its height. */
  aspect: number;
  /** The Gaussian's deviation in log-scale or in radians, which gives a streak of sigma at the farthest corner. */
  deviation: number;
}

export function streaksOf(options: CheckedOptions, size: Size): Streaks {
  const { topLeft, bottomRight, center } = anchorsOf(options, size);
  const { sigma, method } = options;
  if (!sigma[0] || !sigma[1]) return { center, aspect: 1, deviation: 0 };
  const [x, y] = center.map(
    (at, axis) => Math.max(Math.abs(topLeft[axis] - at), Math.abs(bottomRight[axis] - at)) / sigma[axis],
  );
  const largest = LARGEST_DEVIATION[method === 'zoom' ? 'zoom' : 'spin'];
  return { center, aspect: sigma[0] / sigma[1], deviation: Math.min(1 / Math.hypot(x, y), largest) };
}

/** The side of the blocks on each axis, and where the first one starts, which is at 0 or before it. */
export function blocksOf(options: CheckedOptions, size: Size): { side: number; start: number }[] {
  const { topLeft } = anchorsOf(options, size);
  return options.sigma.map((sigma, axis) => {
    // The small addition decides a half the same way, whichever steps have scaled sigma.
    const side = Math.max(Math.round(sigma * BLOCK_SIDE_PER_SIGMA + 1e-6), 1);
    const corner = Math.round(topLeft[axis]);
    return { side, start: corner - side * Math.ceil(corner / side) };
  });
}
