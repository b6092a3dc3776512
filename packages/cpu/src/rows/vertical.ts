import { interiorOf, weightsOf, type AxisFilter, type Weights } from './axis-filter.js';
import { byteSum, pairSum, bilinearMix, splineMix } from './opaque-sums.js';
import { RowCache, type ImageContext, type Rows } from './rows.js';

/** Filters along y: each row is a weighted sum of input rows. */
export function vertical({ workspace, height }: ImageContext, input: Rows, filter: AxisFilter): Rows {
  const { kernels } = workspace;
  const { width, loadBytes } = input;
  const { first, end, phases, shift } = interiorOf(filter, height);
  const byPhase: Weights[] = [];
  const inputHeight = filter.from.size;
  // With a `repeat` edge, one kernel can cover both ends of the image and their gutters, hence the 8 spare rows.
  const capacity = Math.min(Math.ceil((2 * filter.reach) / filter.from.step) + 8, inputHeight);
  const taps = workspace.allocate(8 * capacity);
  const rows = RowCache.of(workspace, input, inputHeight, capacity);

  const opaqueSum =
    loadBytes &&
    (filter.denominator ? byteSum : pairSum)({ workspace, width, height: inputHeight, loadBytes, capacity });

  const opaqueBytes =
    bilinearMix(workspace, width, rows, filter) ?? splineMix(workspace, width, rows, filter);

  /** The weights of output row `y`, and the shift to add to their indices. */
  function weightsFor(y: number): [Weights, number] {
    if (y < first || y >= end) return [weightsOf(filter, y), 0];
    const phase = (y - first) % phases;
    byPhase[phase] ??= weightsOf(filter, first + phase);
    return [byPhase[phase], ((y - first - phase) / phases) * shift];
  }

  function writeTaps({ indices, weights }: Weights, rowShift: number): number {
    for (let tap = 0, at = taps >>> 2; tap < indices.length; tap++, at += 2) {
      const address = rows.address(indices[tap] + rowShift);
      workspace.ints[at] = address;
      workspace.floats[at + 1] = weights[tap];
    }
    return indices.length;
  }

  function writeBytes(y: number, to: number): void {
    const [weights, rowShift] = weightsFor(y);
    if (!opaqueBytes?.(weights, rowShift, to))
      kernels.sumRowsToBytes(to, width, taps, writeTaps(weights, rowShift));
  }

  return {
    width,
    write(y, to) {
      const [weights, rowShift] = weightsFor(y);
      if (!opaqueSum?.(weights, rowShift, to)) kernels.sumRows(to, width, taps, writeTaps(weights, rowShift));
    },
    writeBytes: opaqueSum ? undefined : writeBytes,
  };
}
