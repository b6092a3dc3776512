import { floatBits, PIXEL } from '../workspace.js';
import { interiorOf, weightsOf, type AxisFilter } from './axis-filter.js';
import type { ImageContext, RowSource, Rows, Span } from './rows.js';

/** Filters each row along x. */
export function horizontal(
  { workspace, width }: ImageContext,
  open: RowSource,
  filter: AxisFilter,
  span: Span,
): Rows {
  const interior = interiorOf(filter, width);
  const { phases, shift } = interior;
  const [first, end] = [Math.max(interior.first, span.start), Math.min(interior.end, span.end)];
  const table: number[] = [];
  const read: Span = { start: Infinity, end: 0 };
  const addRun = (output: number, count: number): void => {
    const { indices, weights } = weightsOf(filter, output);
    table.push(PIXEL * (output - span.start), PIXEL * phases, PIXEL * shift, count, indices.length);
    indices.forEach((index, tap) => table.push(PIXEL * index, floatBits(weights[tap])));
    read.start = Math.min(read.start, indices[0]);
    read.end = Math.max(read.end, indices[indices.length - 1] + (count - 1) * shift + 1);
  };
  for (let output = span.start; output < span.end; output++) {
    if (output < first || output >= end) addRun(output, 1);
    else if (output < first + phases) addRun(output, Math.ceil((end - output) / phases));
  }
  const runs = workspace.store(Int32Array.from(table));
  const runsEnd = runs + 4 * table.length;
  const input = open(read);
  const row = workspace.allocate(PIXEL * input.width);
  return {
    width: span.end - span.start,
    write(y, to) {
      input.write(y, row);
      workspace.kernels.filterRow(to, row - PIXEL * read.start, runs, runsEnd);
    },
  };
}
