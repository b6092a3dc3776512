// Shears an image so that a slanted line lies along an axis, and back. "Along" and "across" refer to that axis.
// The sheared image has a space of its own, in which its texels are the pixels.
import { withAxis, type EffectPass, type Grid, type Raster } from '../plan/passes.js';
import type { Axis, BlurEdge, Pair, Tap } from '../types.js';

/** The sides of the sheared image are multiples of this, so that an animation needs few texture sizes. */
const SIDE_MULTIPLE = 32;

/** The texels across that the spline reads beside a point, with one to spare. */
const SPLINE_REACH = 3;

export interface Shear {
  axis: Axis;
  /** In image space. */
  slope: number;
  /** How far along the line the blur will read past the image, in pixels. */
  reach: number;
  /** How many texels along the line are averaged into one. */
  merged: number;
  softness?: number;
}

export interface ShearedImage {
  raster: Raster;
  /** The pixels of the image in one texel along the axis. */
  step: number;
  /** Converts a grid along the axis from image space to the sheared image's space. */
  ownGrid(grid: Grid): Grid;
  /** Shears back a raster that was made from `raster`, and writes the pixels of the image. */
  back(blurred: Raster): EffectPass;
}

const roundUp = (side: number): number => SIDE_MULTIPLE * Math.ceil(side / SIDE_MULTIPLE);

/** `image` has the grids of the whole image, and `input` may be coarser. */
export function sheared(input: Raster, image: Pair<Grid>, edge: BlurEdge, shear: Shear): ShearedImage {
  const { axis, slope, reach, merged, softness } = shear;
  const [along, across] = [input.grids[axis], input.grids[1 - axis]];
  const [length, breadth] = [image[axis].size, image[1 - axis].size];
  const pair = <T>(onAxis: T, other: T): Pair<T> => withAxis([other, other], axis, onAxis);

  const step = merged * along.step;
  const start = along.origin - step * Math.ceil(reach / step);
  const columns = roundUp((length + reach - start) / step);

  // Row v of the sheared image holds the points (x, v + slope · x). Either all rows that meet the image are stored, or
  // only the part of each row that the blur reads, if that is less. Rows then wrap around, and share their storage.
  const margin = SPLINE_REACH * across.step;
  const overhang = Math.abs(slope) * (reach + step) + margin;
  const allRows = breadth + Math.abs(slope) * length + 2 * margin;
  const cycles = breadth + 2 * overhang < allRows;
  const rows = roundUp((cycles ? breadth + 2 * overhang : allRows) / across.step + 1);
  // Rows line up with the input's, so that a line without a slope is not resampled.
  const firstRow =
    across.origin +
    across.step * Math.floor((Math.min(0, -slope * length) - margin - across.origin) / across.step);

  const texelSlope = (slope * along.step) / across.step;
  const taps = Array.from({ length: merged }, (_, index): Tap => {
    const offset = index - (merged - 1) / 2;
    return [...pair(offset, texelSlope * offset), 1 / merged];
  });
  const own = (size: number): Grid => ({ origin: 0, step: 1, size });
  const raster: EffectPass = {
    kind: 'effect',
    input,
    grids: pair(own(columns), own(rows)),
    edges: [edge, edge],
    step: {
      type: 'slant',
      axis,
      scale: pair(merged, 1),
      offset: pair(
        (start - along.origin) / along.step,
        (firstRow + slope * start - across.origin) / across.step,
      ),
      slope: texelSlope * merged,
      cycle: cycles ? { start: (-overhang - across.origin) / across.step, period: rows } : undefined,
      softness,
      taps,
      leavesImageSpace: true,
    },
  };

  return {
    raster,
    step,
    ownGrid: (grid) => ({ origin: (grid.origin - start) / step, step: grid.step / step, size: grid.size }),
    back(blurred) {
      const from = blurred.grids[axis];
      return {
        kind: 'effect',
        input: blurred,
        grids: image,
        edges: pair<BlurEdge>('clamp', 'repeat'),
        step: {
          type: 'slant',
          axis,
          scale: pair(1 / (step * from.step), 1 / across.step),
          offset: pair((-start / step - from.origin) / from.step, -firstRow / across.step),
          slope: -slope / across.step,
          softness,
          taps: [[0, 0, 1]],
        },
      };
    },
  };
}
