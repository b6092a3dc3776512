// What `resize` means for a Gaussian. The planner and the reference blur both follow it.

/**
 * The narrowest Gaussian that shrinks without aliasing, in pixels of the result. Sharpened again, it keeps
 * 74% of a wave four pixels long, 12% of the finest that fits, and 0.3% of one that is half as fine again.
 */
const LEAST_SHRINKING_DEVIATION = 0.75;

/** Any narrower, and enlarging would show the source's pixels as blocks. */
const LEAST_ENLARGING_VARIANCE = 1 / 4;

/** A bilinear upsample has this variance, and browsers enlarge so. */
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
