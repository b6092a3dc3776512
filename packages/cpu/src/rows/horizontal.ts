import { floatBits, PIXEL } from '../workspace.js';
import { interiorOf, weightsOf, type AxisFilter } from './axis-filter.js';
import type { Frame, Rows } from './rows.js';

/** Filters each row along x. */
export function horizontal({ workspace, width }: Frame, input: Rows, filter: AxisFilter): Rows {
  const { first, end, phases, shift } = interiorOf(filter, width);
  const table: number[] = [];
  const addRun = (output: number, count: number): void => {
    const { indices, weights } = weightsOf(filter, output);
    table.push(PIXEL * output, PIXEL * phases, PIXEL * shift, count, indices.length);
    indices.forEach((index, tap) => table.push(PIXEL * index, floatBits(weights[tap])));
  };
  for (let output = 0; output < filter.to.size; output++) {
    if (output < first || output >= end) addRun(output, 1);
    else if (output < first + phases) addRun(output, Math.ceil((end - output) / phases));
  }

  const runs = workspace.store(Int32Array.from(table));
  const runsEnd = runs + 4 * table.length;
  const row = workspace.allocate(PIXEL * input.width);
  return {
    width: filter.to.size,
    write(y, to) {
      input.write(y, row);
      workspace.kernels.runAll(to, row, runs, runsEnd);
    },
  };
}
