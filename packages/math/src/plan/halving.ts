import type { BlurEdge, Pair } from '../types.js';
import { perAxis, type Grid, type Layer, type Tap, type TapsPass } from './passes.js';

/**
 * Filters that halve, from the most exact to the cheapest. Each fails to cancel some fine pattern, which
 * then shows as an error that falls with s, sigma in input texels. The worst cases, in levels:
 *
 * - `tent`, [1 3 3 1]/8 on each axis, four fetches: about 25/s³.
 * - `diagonal`, two 2×2 boxes that share a corner texel, two fetches: about 50/s².
 * - `box`, one fetch: about 50/s, which is the shimmer of a plain mipmap.
 */
export type Halving = 'tent' | 'diagonal' | 'box';

/** What a halving adds on each axis, in input texels². */
export const HALVING_VARIANCE: Record<Halving, number> = { tent: 0.75, diagonal: 0.5, box: 0.25 };

function halvedGrid({ origin, step, size }: Grid, filter: Halving): Grid {
  // One texel more on each side holds all that spills over, and under `clamp` just the border itself.
  if (filter === 'diagonal')
    return { origin: origin - 1.5 * step, step: 2 * step, size: Math.ceil((size + 1) / 2) + 1 };
  // Keeps a texel border on the picture's, so that the grid is its own mirror image there.
  const before = Math.abs(origin / step) % 2 === 1 ? 3 : 2;
  return { origin: origin - before * step, step: 2 * step, size: Math.ceil((size + before) / 2) + 1 };
}

export function halvingTaps(filter: Halving, axes: Pair<boolean> = [true, true]): Tap[] {
  if (filter === 'box') return [[0, 0, 1]];
  if (filter === 'diagonal') return [-0.5, 0.5].map((offset) => [offset, offset, 0.5]);
  const [xs, ys] = axes.map((halved) => (halved ? [-0.75, 0.75] : [0]));
  return ys.flatMap((y) => xs.map((x): Tap => [x, y, 1 / (xs.length * ys.length)]));
}

/**
 * What a pyramid holds around the picture. Mirrored or repeated gutters would grow with sigma, so under
 * those edges it holds nothing, and the Gaussian folds the copies in afterwards.
 */
export function pyramidEdge(edge: BlurEdge): BlurEdge {
  return edge === 'clamp' ? 'clamp' : 'transparent';
}

/** Halves the given axes; `diagonal` needs both. */
export function halve(input: Layer, filter: Halving, axes: Pair<boolean>, edge: BlurEdge): TapsPass {
  const outside = pyramidEdge(edge);
  const inputKey = input.kind === 'source' ? '' : input.reuseKey;
  return {
    kind: 'taps',
    input,
    grids: perAxis((axis) => (axes[axis] ? halvedGrid(input.grids[axis], filter) : input.grids[axis])),
    edges: perAxis((axis) => (axes[axis] ? outside : 'clamp')),
    taps: halvingTaps(filter, axes),
    halves: true,
    reuseKey:
      inputKey === undefined
        ? undefined
        : `${inputKey}${outside} ${filter}${axes[0] ? 'X' : ''}${axes[1] ? 'Y' : ''},`,
  };
}
