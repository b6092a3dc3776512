import { extendedIndex, modulo, wraps } from '../../edges.js';
import type { BlurEdge } from '../../types.js';
import type { Plane } from '../convolve.js';

/** Passes each weight of a kernel to `add`, with its offset from the centre. */
export type Kernel = (add: (x: number, y: number, weight: number) => void) => void;

/** An offset from −length to length that reads the same pixels as the given one. */
function folded(offset: number, length: number, edge: BlurEdge): number {
  return wraps(edge)
    ? modulo(offset + length, 2 * length) - length
    : Math.min(Math.max(offset, -length), length);
}

/** The weights by row and by column, folded so that the kernel is at most twice the image's size. They sum to 1. */
function rowsOf(kernel: Kernel, { width, height }: Plane, edge: BlurEdge): Map<number, Float64Array> {
  const rows = new Map<number, Float64Array>();
  let total = 0;
  kernel((x, y, weight) => {
    const key = folded(y, height, edge);
    const row = rows.get(key) ?? new Float64Array(2 * width + 1);
    rows.set(key, row);
    row[width + folded(x, width, edge)] += weight;
    total += weight;
  });
  for (const [key, row] of rows)
    rows.set(
      key,
      row.map((weight) => weight / total),
    );
  return rows;
}

/** Row y with a whole width of the extended image on each side. */
function extendedRow({ data, width }: Plane, y: number, edge: BlurEdge): Float64Array {
  const row = new Float64Array(4 * 3 * width);
  for (let x = 0; x < 3 * width; x++) {
    const from = extendedIndex(x - width, width, edge);
    if (from >= 0) row.set(data.subarray(4 * (y * width + from), 4 * (y * width + from + 1)), 4 * x);
  }
  return row;
}

export function convolve2d(plane: Plane, kernel: Kernel, edge: BlurEdge): Float64Array {
  const { width, height } = plane;
  const source = Array.from({ length: height }, (_, y) => extendedRow(plane, y, edge));
  const result = new Float64Array(plane.data.length);
  for (const [offset, weights] of rowsOf(kernel, plane, edge)) {
    const taps = [...weights.keys()].filter((tap) => weights[tap] > 0);
    for (let y = 0; y < height; y++) {
      const row = source[extendedIndex(y + offset, height, edge)];
      if (!row) continue;
      const sums = result.subarray(4 * y * width, 4 * (y + 1) * width);
      for (const tap of taps) {
        const [weight, start] = [weights[tap], 4 * tap];
        for (let at = 0; at < sums.length; at++) sums[at] += weight * row[start + at];
      }
    }
  }
  return result;
}
