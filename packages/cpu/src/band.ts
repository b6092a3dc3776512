import {
  planBlur,
  resultOf,
  sizeOf,
  type CheckedOptions,
  type Framing,
  type Plan,
} from '@gpu-blur/math/internal';
import { decodedRows, encoder } from './rows/bytes.js';
import { mapField, rampField } from './rows/fields.js';
import { rowsOf } from './rows/from-plan.js';
import type { Maps, Rows } from './rows/rows.js';
import { Workspace } from './workspace.js';

/** Some rows of a blur, with all that is needed to compute them. It can be posted to a worker. */
export interface Band extends Maps {
  width: number;
  height: number;
  channels: number;
  options: CheckedOptions;
  framing?: Framing;
  /** The rows of the result to compute, from the first to one past the last. */
  range: readonly [number, number];
  /** Source rows from `firstRow` on, which wrap around from the picture's last row to its first. */
  input: Uint8Array;
  firstRow: number;
  /** Receives the rows of `range`. */
  output: Uint8Array;
}

/** Below this share of blur a pixel is copied, so that it is untouched bit for bit. */
const UNSEEN = 1e-4;

function sourceRow({ width, height, channels, input, firstRow }: Band, y: number): Uint8Array {
  const stride = width * channels;
  const start = ((y - firstRow + height) % height) * stride;
  if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
  return input.subarray(start, start + stride);
}

function rowsOfPlan(workspace: Workspace, band: Band, plan: Plan): Rows {
  const { channels, options, range, mask, sigmaMap } = band;
  const { ramp, mapBox, resizing, cropped: [left, top] = [0, 0] } = plan;
  const frame = { workspace, ...sizeOf(plan.source) };
  const rowAt = (y: number): Uint8Array =>
    sourceRow(band, top + y).subarray(left * channels, (left + frame.width) * channels);
  const source = (): Rows =>
    resizing
      ? rowsOfPlan(workspace, band, resizing)
      : decodedRows(workspace, rowAt, frame.width, channels, options.light === 'linear');
  const subject = mask && mapField(frame, mask, mapBox);
  const strength = ramp ? rampField(ramp) : sigmaMap && mapField(frame, sigmaMap, mapBox);
  return rowsOf({ ...frame, range, source, strength, subject }, resultOf(plan));
}

export function blurBand(band: Band): void {
  const { channels, options, range, output } = band;
  const plan = planBlur(band, options, 'cpu');
  Workspace.lend((workspace) => {
    const rows = rowsOfPlan(workspace, band, plan);
    const { width } = rows;
    const encode = encoder(workspace, rows, options, channels);
    for (let y = range[0]; y < range[1]; y++) {
      const rowStart = (y - range[0]) * width * channels;
      const shown = plan.resizing ? undefined : rows.shownAt?.(y);
      output.set(shown ? sourceRow(band, y) : encode(y), rowStart);
      let bytes: Uint8Array | undefined;
      for (let start = 0, end = 0; shown && start < width; start = ++end) {
        while (end < width && shown[end] >= UNSEEN) end++;
        if (end === start) continue;
        bytes ??= encode(y);
        output.set(bytes.subarray(start * channels, end * channels), rowStart + start * channels);
      }
    }
  });
}
