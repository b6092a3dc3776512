import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import { rampStrength } from '../shapes/ramp.js';
import type { Ramp, Size } from '../types.js';

const MAX_LEVELS = 8;

/** The ramp is sampled at SAMPLES² points, and their sigmas are sorted into STEPS bins. */
const SAMPLES = 48;
const STEPS = 48;

/** Blurs much narrower than this look alike, so sigmas are compared by log(sigma + FINEST_DETAIL). */
const FINEST_DETAIL = 1.5;

/** Another layer must reduce the mean misfit by this much, which is under one level of RMS error on black text. */
const MIN_GAIN_PER_LAYER = 2e-5;

/** A browser samples its kernel at whole pixels, so a layer with a smaller sigma would blur less than it should. */
const MIN_LAYER_SIGMA = 0.6;

const scaleOf = (sigma: number): number => Math.log(sigma + FINEST_DETAIL);

/** A histogram of a ramp's sigmas over a box, in ascending order from 0, with each bin's share of the area. */
function histogram(ramp: Ramp, sigma: number, { width, height }: Size): { sigma: number; share: number }[] {
  const most = sigma * Math.max(...ramp.stops.map((stop) => stop.strength));
  const bins = Array.from({ length: STEPS + 1 }, () => ({ sigma: 0, share: 0 }));
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    // A golden-ratio lattice gives every sample its own x and y, which resolves horizontal and vertical ramps finely.
    const [x, y] = [((sample * 0.618034) % 1) * width, ((sample + 0.5) / SAMPLES ** 2) * height];
    const here = sigma * rampStrength(ramp, x, y);
    const bin =
      bins[Math.ceil((STEPS * (scaleOf(here) - scaleOf(0))) / (scaleOf(most) - scaleOf(0)) - 1e-9) || 0];
    bin.sigma = Math.max(bin.sigma, here);
    bin.share += 1 / SAMPLES ** 2;
  }
  // The samples may all have missed the ramp's strongest point.
  bins[STEPS].sigma = most;
  return bins.filter((bin, index) => index === 0 || bin.sigma > 0);
}

/**
 * The cumulative sigmas of a stack of layers, in ascending order: as few as are good enough, placed to minimise the
 * misfit over the box. The misfit of a mix of two blurs is about the product of its distances from both.
 */
export function levelsFor(ramp: Ramp, sigma: number, size: Size): number[] {
  const bins = histogram(ramp, sigma, size);
  const scales = bins.map((bin) => scaleOf(bin.sigma));
  const misfit = (low: number, high: number): number => {
    let sum = 0;
    for (let at = low + 1; at < high; at++)
      sum += bins[at].share * ((scales[at] - scales[low]) * (scales[high] - scales[at])) ** 2;
    return sum;
  };
  const last = bins.length - 1;
  // Dynamic programming: for each bin, the best stack so far whose top layer reaches that bin's sigma.
  let stacks = bins.map((bin, top) => ({ misfit: misfit(0, top), levels: top ? [bin.sigma] : [] }));
  for (let count = 1; count < MAX_LEVELS; count++) {
    const shorter = stacks;
    stacks = shorter.map((best, top) => {
      for (let below = 1; below < top; below++) {
        const total = shorter[below].misfit + misfit(below, top);
        const [lower, upper] = [bins[below].sigma ** 2, bins[top].sigma ** 2];
        const areWideEnough = Math.min(lower + PIXEL_VARIANCE, upper - lower) >= MIN_LAYER_SIGMA ** 2;
        if (areWideEnough && total < best.misfit)
          best = { misfit: total, levels: [...shorter[below].levels, bins[top].sigma] };
      }
      return best;
    });
    if (shorter[last].misfit - stacks[last].misfit < MIN_GAIN_PER_LAYER) return shorter[last].levels;
  }
  return stacks[last].levels;
}
