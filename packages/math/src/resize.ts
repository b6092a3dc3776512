// Defines the kernel of a Gaussian with `resize`, for both the planner and the reference blur.

/**
 * The smallest sigma that downsamples without aliasing, in pixels of the result. After sharpening, it keeps 74% of a
 * wave four pixels long, 12% at the Nyquist frequency, and 0.3% at 1.5 times the Nyquist frequency.
 */
const MIN_DOWNSAMPLE_SIGMA = 0.75;

/** With less variance, an upsample would show the source's pixels as blocks. */
const MIN_UPSAMPLE_VARIANCE = 1 / 4;

/** The variance of a bilinear upsample, which is how browsers scale an image up. */
const UPSAMPLE_VARIANCE = 1 / 6;

/** How one axis is resampled: a Gaussian at the centre of each new pixel, then the taps [−s, 1 + 2s, −s]. */
export interface Resampling {
  /** In source pixels. */
  variance: number;
  sharpening: number;
}

/**
 * `step` is the size of a new pixel, in source pixels. A downsample integrates the blur over each new pixel, for a
 * variance of σ² + step²/12. If that kernel would alias, a wider one is used and the excess is sharpened away.
 */
export function resamplingFor(sigma: number, step: number): Resampling {
  if (step <= 1) {
    const own = step === 1 ? 1 / 12 : UPSAMPLE_VARIANCE;
    return { variance: Math.max(sigma ** 2 + own, MIN_UPSAMPLE_VARIANCE), sharpening: 0 };
  }
  const wanted = sigma ** 2 + step ** 2 / 12;
  const variance = Math.max(wanted, (MIN_DOWNSAMPLE_SIGMA * step) ** 2);
  return { variance, sharpening: (variance - wanted) / (2 * step ** 2) };
}
