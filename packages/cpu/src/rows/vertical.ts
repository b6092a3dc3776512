import { interiorOf, weightsOf, type AxisFilter, type Weights } from './axis-filter.js';
import { byteSum, pairSum, shortMix, splineMix } from './opaque-sums.js';
import { RowCache, type Frame, type Rows } from './rows.js';

/** Filters along y: each row is a weighted sum of input rows. */
export function vertical({ workspace, height }: Frame, input: Rows, filter: AxisFilter): Rows {
  const { kernels } = workspace;
  const { width, loadBytes } = input;
  const { first, end, phases, shift } = interiorOf(filter, height);
  const byPhase: Weights[] = [];
  const inputHeight = filter.from.size;
  // A repeated image's two ends, gutters and all, can lie under one kernel.
  const capacity = Math.min(Math.ceil((2 * filter.reach) / filter.from.step) + 8, inputHeight);
  const taps = workspace.allocate(8 * capacity);
  const rows = RowCache.of(workspace, input, inputHeight, capacity);

  const opaqueSum =
    loadBytes &&
    (filter.denominator ? byteSum : pairSum)({ workspace, width, height: inputHeight, loadBytes, capacity });

  const opaqueBytes = shortMix(workspace, width, rows, filter) ?? splineMix(workspace, width, rows, filter);

  /** A row's weights, and how far to move their indices. */
  function weightsFor(y: number): [Weights, number] {
    if (y < first || y >= end) return [weightsOf(filter, y), 0];
    const phase = (y - first) % phases;
    return [(byPhase[phase] ??= weightsOf(filter, first + phase)), ((y - first - phase) / phases) * shift];
  }

  function writeTaps({ indices, weights }: Weights, moved: number): number {
    for (let tap = 0, at = taps >>> 2; tap < indices.length; tap++, at += 2) {
      const address = rows.address(indices[tap] + moved);
      workspace.ints[at] = address;
      workspace.floats[at + 1] = weights[tap];
    }
    return indices.length;
  }

  function writeBytes(y: number, to: number): void {
    const [weights, moved] = weightsFor(y);
    if (!opaqueBytes?.(weights, moved, to))
      kernels.sumRowsToBytes(to, width, taps, writeTaps(weights, moved));
  }

  return {
    width,
    write(y, to) {
      const [weights, moved] = weightsFor(y);
      if (!opaqueSum?.(weights, moved, to)) kernels.sumRows(to, width, taps, writeTaps(weights, moved));
    },
    writeBytes: opaqueSum ? undefined : writeBytes,
  };
}
