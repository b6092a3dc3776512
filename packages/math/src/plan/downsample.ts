import type { BlurEdge, Pair, Tap } from '../types.js';
import { perAxis, separableTaps, UNFILTERED, type Grid, type Raster, type TapsPass } from './passes.js';

/**
 * Filters that downsample by 2, from the most exact to the cheapest. Each fails to cancel some fine pattern, which
 * then shows as an error that falls with s, sigma in input texels. The worst cases, in levels:
 *
 * - `binomial`, [1 5 10 10 5 1]/32 on each axis, nine fetches: it falls with s⁵.
 * - `tent`, [1 3 3 1]/8 on each axis, four fetches: about 25/s³.
 * - `diagonal`, two 2×2 boxes that share a corner texel, two fetches: about 50/s².
 * - `box`, one fetch: about 50/s, which is the shimmer of a plain mipmap.
 */
export type DownsampleFilter = 'binomial' | 'tent' | 'diagonal' | 'box';

/** What a downsample adds on each axis, in input texels². */
export const DOWNSAMPLE_VARIANCE: Record<DownsampleFilter, number> = {
  binomial: 1.25,
  tent: 0.75,
  diagonal: 0.5,
  box: 0.25,
};

const LINE_FETCHES = {
  binomial: [-5 / 3, 0, 5 / 3].map((offset) => ({ offset, weight: offset ? 3 / 16 : 5 / 8 })),
  tent: [-0.75, 0.75].map((offset) => ({ offset, weight: 0.5 })),
};

function downsampledGrid({ origin, step, size }: Grid, filter: DownsampleFilter): Grid {
  // One gutter texel on each side holds all that spills over the border, or under `clamp` the border's colour.
  if (filter === 'diagonal')
    return { origin: origin - 1.5 * step, step: 2 * step, size: Math.ceil((size + 1) / 2) + 1 };
  // A texel boundary stays on the image's border, so that the grid is symmetric about the border.
  const gutter = filter === 'binomial' ? 2 : 1;
  const before = 2 * gutter + (Math.abs(origin / step) % 2 === 1 ? 1 : 0);
  return { origin: origin - before * step, step: 2 * step, size: Math.ceil((size + before) / 2) + gutter };
}

export function downsampleTaps(filter: DownsampleFilter, axes: Pair<boolean> = [true, true]): Tap[] {
  if (filter === 'box') return [[0, 0, 1]];
  if (filter === 'diagonal') return [-0.5, 0.5].map((offset) => [offset, offset, 0.5]);
  return separableTaps(perAxis((axis) => (axes[axis] ? LINE_FETCHES[filter] : UNFILTERED)));
}

/**
 * The edge mode of a pyramid's gutter. Mirrored or repeated gutters would grow with sigma, so they are left
 * transparent, and the Gaussian adds the image's copies afterwards (see `GaussPass.fold`).
 */
export function pyramidEdge(edge: BlurEdge): BlurEdge {
  return edge === 'clamp' ? 'clamp' : 'transparent';
}

/** Downsamples the given axes by 2; `diagonal` needs both. */
export function downsample(
  input: Raster,
  filter: DownsampleFilter,
  axes: Pair<boolean>,
  edge: BlurEdge,
): TapsPass {
  const outside = pyramidEdge(edge);
  const inputKey = input.kind === 'source' ? '' : input.reuseKey;
  return {
    kind: 'taps',
    input,
    grids: perAxis((axis) => (axes[axis] ? downsampledGrid(input.grids[axis], filter) : input.grids[axis])),
    edges: perAxis((axis) => (axes[axis] ? outside : 'clamp')),
    taps: downsampleTaps(filter, axes),
    isDownsample: true,
    reuseKey:
      inputKey === undefined
        ? undefined
        : `${inputKey}${outside} ${filter}${axes[0] ? 'X' : ''}${axes[1] ? 'Y' : ''},`,
  };
}
