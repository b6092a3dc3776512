// What each pass of an effect does. Positions are in the texel space of the pass's input, unless a comment says otherwise.
import type { Axis, Pair, Tap } from '../types.js';

/**
 * Sums a list of fetches around a point that may be sheared. For the output texel at p, the point is p · scale + offset,
 * moved across `axis` by `slope` times p's position along `axis`.
 */
export interface SlantStep {
  readonly type: 'slant';
  readonly axis: Axis;
  readonly scale: Pair;
  readonly offset: Pair;
  readonly slope: number;
  /** If set, the point then moves across by whole periods, into the period that begins at `start`. */
  readonly cycle?: { start: number; period: number };
  /**
   * If set, each tap takes three fetches across `axis`, for a cubic that goes from the Catmull-Rom spline at 0 to the
   * B-spline at 1. It adds a variance of softness / 3 texels². It may take away at most half of the middle fetch, or a
   * bright lamp would get a black outline.
   */
  readonly softness?: number;
  readonly taps: readonly Tap[];
  /** The pass writes a sheared image, whose grids are not those of the original. */
  readonly leavesImageSpace?: boolean;
}

/** A run of texels in the rows `row` above and below the centre, from −`halfWidth` to `halfWidth`, and their weight. */
export type Run = readonly [row: number, halfWidth: number, weight: number];

/** A disc as a sum of runs, each a difference of prefix sums. Its input has a gutter that holds all that it reads. */
export interface DiscStep {
  readonly type: 'disc';
  readonly runs: readonly Run[];
  /** No input is brighter than this, unless the image itself is brighter than white. */
  readonly brightest: number;
}

/** Multiplies each colour by up to 1 + `gain`, as its luminance rises from `threshold` to white. */
export interface HighlightsStep {
  readonly type: 'highlights';
  readonly gain: number;
  readonly threshold: number;
}

/**
 * A Gaussian along the ray or the circle through each texel. As complex numbers measured from the centre, a fetch for
 * the point p lies at p · exp(t · direction), where t is normally distributed.
 */
export interface RadialStep {
  readonly type: 'radial';
  /** 1 for a zoom, and i for a spin. */
  readonly direction: Pair;
  readonly center: Pair;
  /** The width of a circle over its height. It differs from 1 in an image that has been stretched. */
  readonly aspect: number;
  /** The deviation of t, and the largest t that is fetched. */
  readonly deviation: number;
  readonly reach: number;
  /** Fetches lie `spacing` texels apart, as long as their step in t stays within `steps`. */
  readonly spacing: number;
  readonly steps: readonly [least: number, most: number];
}

/** The mean of the `count` texels along `axis` that are nearest to each output texel. With 1, it draws blocks. */
export interface BlocksStep {
  readonly type: 'blocks';
  readonly axis: Axis;
  readonly count: number;
}

export type EffectStep = SlantStep | DiscStep | HighlightsStep | RadialStep | BlocksStep;
