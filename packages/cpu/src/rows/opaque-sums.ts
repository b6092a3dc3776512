// Integer fast paths for vertical filters on opaque pixels. They read the source's bytes or write the result's directly.
import { PIXEL, type Workspace } from '../workspace.js';
import { MAX_DENOMINATOR, type AxisFilter, type Weights } from './axis-filter.js';
import { RowCache, type Rows } from './rows.js';

/** Writes the weighted sum of the rows at `indices` + `rowShift`. Returns false if the fast path does not apply. */
type OpaqueSum = (weights: Weights, rowShift: number, to: number) => boolean;

interface OpaqueSource {
  workspace: Workspace;
  width: number;
  height: number;
  loadBytes: NonNullable<Rows['loadBytes']>;
  /** The most rows that one output row reads. */
  capacity: number;
}

/** Caches rows in an integer format that is valid only for opaque rows. `load` returns whether its row is opaque. */
export class OpaqueRows {
  readonly #isOpaque: Uint8Array;
  readonly #rows: RowCache;

  constructor(
    workspace: Workspace,
    rowBytes: number,
    height: number,
    capacity: number,
    load: (y: number, to: number) => boolean,
  ) {
    this.#isOpaque = new Uint8Array(height);
    this.#rows = new RowCache(workspace, rowBytes, height, capacity, (y, to) => {
      this.#isOpaque[y] = Number(load(y, to));
    });
  }

  /** Returns undefined if the row is not opaque. */
  address(y: number): number | undefined {
    const address = this.#rows.address(y);
    return this.#isOpaque[y] ? address : undefined;
  }
}

/** Sums source bytes for a downsample, whose weights are coarse enough that 16 bits hold the sums exactly. */
export function byteSum({ workspace, width, height, loadBytes, capacity }: OpaqueSource): OpaqueSum {
  const taps = workspace.allocate(8 * capacity);
  const rows = new OpaqueRows(workspace, 4 * width, height, capacity, loadBytes);
  return ({ indices, weights }, rowShift, to) => {
    for (let tap = 0, at = taps >>> 2; tap < indices.length; tap++, at += 2) {
      const address = rows.address(indices[tap] + rowShift);
      if (!address) return false;
      workspace.ints[at] = address;
      workspace.ints[at + 1] = Math.round(weights[tap] * MAX_DENOMINATOR);
    }
    workspace.kernels.sumBytes(to, width, taps, indices.length);
    return true;
  };
}

const FULL_WEIGHT = 32_767;

/** Sums source bytes with any weights, rounded to 15 bits, two rows at a time. */
export function pairSum({ workspace, width, height, loadBytes, capacity }: OpaqueSource): OpaqueSum {
  const taps = workspace.allocate(8 * capacity);
  const [upper, lower] = [0, 1].map(() => workspace.allocate(4 * width));
  const opaque = new Uint8Array(height);
  const pairs = new RowCache(workspace, PIXEL * width, height, (capacity >> 1) + 2, (pair, to) => {
    opaque[2 * pair] = Number(loadBytes(2 * pair, upper));
    if (2 * pair + 1 < height) opaque[2 * pair + 1] = Number(loadBytes(2 * pair + 1, lower));
    if (opaque[2 * pair] || opaque[2 * pair + 1]) workspace.kernels.interleaveRows(to, upper, lower, width);
  });
  return ({ indices, weights }, rowShift, to) => {
    let count = 0;
    let lastPair = -1;
    let exact = 0;
    let rounded = 0;
    for (let tap = 0; tap < indices.length; tap++) {
      const y = indices[tap] + rowShift;
      const address = pairs.address(y >> 1);
      if (!opaque[y]) return false;
      if (y >> 1 !== lastPair) {
        workspace.ints[(taps >>> 2) + 2 * count] = address;
        workspace.ints[(taps >>> 2) + 2 * count + 1] = 0;
        lastPair = y >> 1;
        count++;
      }
      const weight = Math.round(weights[tap] * FULL_WEIGHT);
      workspace.ints[(taps >>> 2) + 2 * count - 1] |= weight << (16 * (y & 1));
      exact += weights[tap];
      rounded += weight;
    }
    workspace.kernels.sumPairs(to, width, taps, count, exact / (rounded || 1));
    return true;
  };
}

/** Weights with this denominator leave enough of the 16 bits to store a row to an eighth of a level. */
const MAX_MIX_DENOMINATOR = 64;

/** A bilinear upsample straight into bytes. Each input row is converted once and serves several output rows. */
export function bilinearMix(
  workspace: Workspace,
  width: number,
  rows: RowCache,
  { from, upsamples, denominator = Infinity }: AxisFilter,
): OpaqueSum | undefined {
  if (!upsamples || denominator > MAX_MIX_DENOMINATOR) return undefined;
  const { kernels } = workspace;
  const load = (y: number, to: number): boolean =>
    kernels.rowToFixed(to, rows.address(y), width, MAX_DENOMINATOR / denominator) !== 0;
  const fixedRows = new OpaqueRows(workspace, 8 * width, from.size, 2, load);
  return ({ indices, weights }, rowShift, to) => {
    const upper = fixedRows.address(indices[0] + rowShift);
    const lower = fixedRows.address(indices[indices.length - 1] + rowShift);
    if (!upper || !lower) return false;
    const share = Math.round(weights[0] * denominator);
    kernels.mixFixedToBytes(to, width, upper, share, lower, denominator - share);
    return true;
  };
}

const SPLINE_ROWS = 4;

/** Any other upsample straight into bytes. Rows are converted in pairs, so that one multiply-add handles two taps. */
export function splineMix(
  workspace: Workspace,
  width: number,
  rows: RowCache,
  { from, upsamples }: AxisFilter,
): OpaqueSum | undefined {
  if (!upsamples) return undefined;
  const { kernels } = workspace;
  const rowAt = (y: number): number => rows.address(Math.min(y, from.size - 1));
  const load = (y: number, to: number): boolean =>
    kernels.rowsToPairs(to, rowAt(y), rowAt(y + 1), width) !== 0;
  const pairs = new OpaqueRows(workspace, PIXEL * width, from.size + 2, SPLINE_ROWS, load);
  const shares = new Int16Array(SPLINE_ROWS);
  const sharesByPair = new Int32Array(shares.buffer);
  return ({ indices, weights }, rowShift, to) => {
    const [first] = indices;
    if (indices[indices.length - 1] - first >= SPLINE_ROWS) return false;
    const upper = pairs.address(first + rowShift);
    const lower = upper && pairs.address(first + rowShift + 2);
    if (!upper || !lower) return false;
    shares.fill(0);
    indices.forEach((index, tap) => (shares[index - first] = Math.round(weights[tap] * FULL_WEIGHT)));
    kernels.mixPairsToBytes(to, width, upper, sharesByPair[0], lower, sharesByPair[1]);
    return true;
  };
}
