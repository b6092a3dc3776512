import { interiorOf, MAX_DENOMINATOR, weightsOf, type AxisFilter, type Weights } from './axis-filter.js';
import { RowCache, type Frame, type Rows } from './rows.js';

/** Filters along y: each row is a weighted sum of input rows. */
export function vertical({ workspace, height }: Frame, input: Rows, filter: AxisFilter): Rows {
  const { kernels } = workspace;
  const { width, loadBytes } = input;
  const { first, end, phases, shift } = interiorOf(filter, height);
  const byPhase: Weights[] = [];
  const inputHeight = filter.from.size;
  // A repeated picture's two ends, gutters and all, can lie under one kernel.
  const capacity = Math.min(Math.ceil((2 * filter.reach) / filter.from.step) + 8, inputHeight);
  const taps = workspace.allocate(8 * capacity);
  const rows = RowCache.of(workspace, input, inputHeight, capacity);

  const opaque = new Uint8Array(inputHeight);
  const bytes =
    filter.denominator && loadBytes
      ? new RowCache(
          workspace,
          4 * width,
          inputHeight,
          capacity,
          (y, to) => (opaque[y] = Number(loadBytes(y, to))),
        )
      : undefined;

  /** Writes the taps of a row and returns their number; or 0 where the bytes cannot be used. */
  function writeTaps(y: number, fromBytes?: RowCache): number {
    const inside = y >= first && y < end;
    const phase = (y - first) % phases;
    const { indices, weights } = inside
      ? (byPhase[phase] ??= weightsOf(filter, first + phase))
      : weightsOf(filter, y);
    const moved = inside ? ((y - first - phase) / phases) * shift : 0;
    for (let tap = 0, at = taps >>> 2; tap < indices.length; tap++, at += 2) {
      const address = (fromBytes ?? rows).address(indices[tap] + moved);
      workspace.ints[at] = address;
      if (!fromBytes) workspace.floats[at + 1] = weights[tap];
      else if (opaque[indices[tap] + moved]) workspace.ints[at + 1] = weights[tap] * MAX_DENOMINATOR;
      else return 0;
    }
    return indices.length;
  }

  return {
    width,
    write(y, to) {
      const byteTaps = bytes && writeTaps(y, bytes);
      if (byteTaps) kernels.sumBytes(to, width, taps, byteTaps);
      else kernels.sumRows(to, width, taps, writeTaps(y));
    },
    writeBytes: (y, to) => kernels.sumRowsToBytes(to, width, taps, writeTaps(y)),
  };
}
