// What `resize` means. The planner and the reference blur both follow it.
import { BlurError } from './errors.js';
import { boxRadius } from './kernels/box.js';
import { maxSigmaOf } from './limits.js';
import { sigmaVaries, type CheckedOptions } from './options.js';
import { placeShapes } from './shapes/place.js';
import { transformShapes } from './shapes/transform.js';
import type { Box, Pair, Size } from './types.js';

/**
 * The narrowest Gaussian that shrinks without aliasing, in pixels of the result. Sharpened again, it keeps
 * 74% of a wave four pixels long, 12% of the finest that fits, and 0.3% of one that is half as fine again.
 */
const LEAST_SHRINKING_DEVIATION = 0.75;

/** Any narrower, and enlarging would show the source's pixels as blocks. */
const LEAST_ENLARGING_VARIANCE = 1 / 4;

/** A bilinear enlargement has this variance, and browsers enlarge so. */
const ENLARGING_VARIANCE = 1 / 6;

/** How one axis is resampled: a Gaussian at the centre of each new pixel, then the taps [−s, 1 + 2s, −s]. */
export interface Resampling {
  /** In source pixels. */
  variance: number;
  sharpening: number;
}

/**
 * `step` is the size of a new pixel, in source pixels. Shrinking gives the blur integrated over each new pixel,
 * whose variance is σ² + step²/12. Where that would alias, it blurs more and sharpens the excess away.
 */
export function resamplingFor(sigma: number, step: number): Resampling {
  if (step <= 1) {
    const own = step === 1 ? 1 / 12 : ENLARGING_VARIANCE;
    return { variance: Math.max(sigma ** 2 + own, LEAST_ENLARGING_VARIANCE), sharpening: 0 };
  }
  const wanted = sigma ** 2 + step ** 2 / 12;
  const variance = Math.max(wanted, (LEAST_SHRINKING_DEVIATION * step) ** 2);
  return { variance, sharpening: (variance - wanted) / (2 * step ** 2) };
}

/** One Gaussian can both blur and resample. Any other blur is made after the picture has its new size. */
export function blursWhileResizing(options: CheckedOptions): boolean {
  const isGaussian = options.method === 'gaussian' || options.method === 'separable';
  return isGaussian && !sigmaVaries(options) && !options.hasMask && options.regions === undefined;
}

/** The options in pixels of a result that shows `area` of the picture. */
export function resizedOptions(options: CheckedOptions, picture: Size, area: Box, result: Size): CheckedOptions {
  const scale: Pair = [result.width / area.width, result.height / area.height];
  const { method, passes } = options;
  const scaled: Pair = [options.sigma[0] * scale[0], options.sigma[1] * scale[1]];
  const largest = Math.max(...scaled);
  if (largest > Math.max(maxSigmaOf(method) + 1e-6, ...options.sigma)) {
    throw new BlurError(
      'invalid-option',
      `resize enlarges sigma to ${largest} pixels of the result, but method ${method} allows at most ${maxSigmaOf(method)}.`,
    );
  }
  const sigma: Pair = method === 'mipmap' ? [largest, largest] : scaled;
  return {
    ...options,
    ...transformShapes(placeShapes(options, picture), { scale, offset: [-area.x * scale[0], -area.y * scale[1]] }),
    sigma,
    radius: method === 'box' ? [boxRadius(sigma[0], passes), boxRadius(sigma[1], passes)] : options.radius,
    resize: undefined,
  };
}
