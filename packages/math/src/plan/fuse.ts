import { centreOf } from './axis-weights.js';
import { perAxis, type Pass, type TapsPass } from './passes.js';
import type { Tap } from '../types.js';

/** With more conversions per pixel than this, a separate conversion pass is faster. */
const MOST_CONVERSIONS = 2;

/** The pixels under a downsample's bilinear fetches. */
function pixelTaps({ grids, taps }: TapsPass): Tap[] {
  const pixels: [...Tap][] = [];
  for (const tap of taps) {
    const [columns, rows] = perAxis((axis) => {
      const position = centreOf(grids[axis], 0) + tap[axis] - 0.5;
      const past = position - Math.floor(position);
      const neighbours = [
        { offset: tap[axis] - past, share: 1 - past },
        { offset: tap[axis] - past + 1, share: past },
      ];
      return neighbours.filter(({ share }) => share > 0);
    });
    for (const row of rows) {
      for (const column of columns) {
        const weight = tap[2] * row.share * column.share;
        const shared = pixels.find(([x, y]) => x === column.offset && y === row.offset);
        if (shared) shared[2] += weight;
        else pixels.push([column.offset, row.offset, weight]);
      }
    }
  }
  return pixels;
}

/** Lets a first downsample convert the pixels that it reads, which saves writing and reading a full-size raster. */
export function fuseConversion(pass: Pass): Pass {
  if (pass.kind !== 'taps' || !pass.isDownsample || pass.input.kind !== 'convert' || pass.input.taps)
    return pass;
  const { grids, edges, reuseKey } = pass;
  const taps = pixelTaps(pass);
  if (taps.length > MOST_CONVERSIONS * grids[0].step * grids[1].step) return pass;
  return { ...pass.input, grids, edges, reuseKey, taps, filteredTaps: pass.taps };
}
