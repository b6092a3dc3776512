// Integer ways to sum rows, straight from the source's bytes or into the result's. They need opaque pixels.
import { PIXEL, type Workspace } from '../workspace.js';
import { MAX_DENOMINATOR, type Weights } from './axis-filter.js';
import { RowCache, type Rows } from './rows.js';

/** Writes the sum of the rows `moved` past the indices, and says whether it could. */
export type OpaqueSum = (weights: Weights, moved: number, to: number) => boolean;

export interface OpaqueSource {
  workspace: Workspace;
  width: number;
  height: number;
  loadBytes: NonNullable<Rows['loadBytes']>;
  /** The most rows under one kernel. */
  capacity: number;
}

/** How one kernel wants its rows and its weights. */
interface IntegerKernel {
  pixelBytes: number;
  /** Says whether the row is opaque. */
  load(y: number, to: number): boolean;
  toInteger(weight: number): number;
  sum(to: number, width: number, taps: number, tapCount: number): unknown;
}

type Layout = Omit<OpaqueSource, 'loadBytes'>;

/** One tap for each row. */
function integerSum(
  { workspace, width, height, capacity }: Layout,
  { pixelBytes, load, toInteger, sum }: IntegerKernel,
): OpaqueSum {
  const taps = workspace.allocate(8 * capacity);
  const opaque = new Uint8Array(height);
  const rows = new RowCache(
    workspace,
    pixelBytes * width,
    height,
    capacity,
    (y, to) => (opaque[y] = Number(load(y, to))),
  );
  return ({ indices, weights }, moved, to) => {
    for (let tap = 0, at = taps >>> 2; tap < indices.length; tap++, at += 2) {
      const address = rows.address(indices[tap] + moved);
      if (!opaque[indices[tap] + moved]) return false;
      workspace.ints[at] = address;
      workspace.ints[at + 1] = toInteger(weights[tap]);
    }
    sum(to, width, taps, indices.length);
    return true;
  };
}

/** For halvings, whose weights are so coarse that 16 bits hold the sums exactly. */
export function byteSum(source: OpaqueSource): OpaqueSum {
  return integerSum(source, {
    pixelBytes: 4,
    load: source.loadBytes,
    toInteger: (weight) => weight * MAX_DENOMINATOR,
    sum: source.workspace.kernels.sumBytes,
  });
}

const FULL_WEIGHT = 32_767;

/** For any weights, rounded to 15 bits, two rows at a time. */
export function pairSum({ workspace, width, height, loadBytes, capacity }: OpaqueSource): OpaqueSum {
  const taps = workspace.allocate(8 * capacity);
  const [upper, lower] = [0, 1].map(() => workspace.allocate(4 * width));
  const opaque = new Uint8Array(height);
  const pairs = new RowCache(workspace, PIXEL * width, height, (capacity >> 1) + 2, (pair, to) => {
    opaque[2 * pair] = Number(loadBytes(2 * pair, upper));
    if (2 * pair + 1 < height) opaque[2 * pair + 1] = Number(loadBytes(2 * pair + 1, lower));
    if (opaque[2 * pair] || opaque[2 * pair + 1]) workspace.kernels.interleaveRows(to, upper, lower, width);
  });
  return ({ indices, weights }, moved, to) => {
    let [count, lastPair, exact, rounded] = [0, -1, 0, 0];
    for (let tap = 0; tap < indices.length; tap++) {
      const y = indices[tap] + moved;
      const address = pairs.address(y >> 1);
      if (!opaque[y]) return false;
      if (y >> 1 !== lastPair) workspace.ints.set([address, 0], (taps >>> 2) + 2 * count++);
      lastPair = y >> 1;
      const weight = Math.round(weights[tap] * FULL_WEIGHT);
      workspace.ints[(taps >>> 2) + 2 * count - 1] |= weight << (16 * (y & 1));
      exact += weights[tap];
      rounded += weight;
    }
    workspace.kernels.sumPairs(to, width, taps, count, exact / (rounded || 1));
    return true;
  };
}

/** Straight into bytes, for an enlargement, where each row that is converted serves several. */
export function shortSum(layout: Layout, rows: RowCache): OpaqueSum {
  const { kernels } = layout.workspace;
  return integerSum(layout, {
    pixelBytes: 8,
    load: (y, to) => kernels.rowToShorts(to, rows.address(y), layout.width) !== 0,
    toInteger: (weight) => Math.min(Math.round(weight * (FULL_WEIGHT + 1)), FULL_WEIGHT),
    sum: kernels.sumShortsToBytes,
  });
}
