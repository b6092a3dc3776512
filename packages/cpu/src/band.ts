import {
  overlaps,
  planBlur,
  resultOf,
  sizeOf,
  type Box,
  type CheckedOptions,
  type Framing,
  type Plan,
} from '@gpu-blur/math/internal';
import { allocate } from './allocate.js';
import { decodedRows, encoder } from './rows/bytes.js';
import { mapField, rampField } from './rows/fields.js';
import { rowsOf } from './rows/from-plan.js';
import type { Maps, Openable, Span } from './rows/rows.js';
import { Workspace } from './workspace.js';

/** Some rows of a blur, with all that is needed to compute them. It can be posted to a worker. */
export interface Band extends Maps {
  width: number;
  height: number;
  channels: number;
  options: CheckedOptions;
  framing?: Framing;
  /** The rows of the result to compute. */
  range: Span;
  /** Source rows from `firstRow` on, which wrap around from the picture's last row to its first. */
  input: Uint8Array;
  firstRow: number;
  /** Receives the rows of `range`. */
  output: Uint8Array;
  /** The output shares memory with something that is read, so it is written only when all is computed. */
  isInPlace?: boolean;
}

/** Below this share of blur a pixel is copied, so that it is untouched bit for bit. */
const UNSEEN = 1e-4;

function sourceRow({ width, height, channels, input, firstRow }: Band, y: number): Uint8Array {
  const stride = width * channels;
  const start = ((y - firstRow + height) % height) * stride;
  if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
  return input.subarray(start, start + stride);
}

function resultRows(workspace: Workspace, band: Band, plan: Plan, range: Span): Openable {
  const { channels, options, mask, sigmaMap } = band;
  const { ramp, mapBox, resizing, cropped: [left, top] = [0, 0] } = plan;
  const frame = { workspace, ...sizeOf(plan.source) };
  const rowAt = (y: number): Uint8Array => sourceRow(band, top + y).subarray(left * channels);
  const source = resizing
    ? resultRows(workspace, band, resizing, range)
    : decodedRows(workspace, rowAt, channels, options.light === 'linear');
  const subject = mask && mapField(frame, mask, mapBox);
  const strength = ramp ? rampField(ramp) : sigmaMap && mapField(frame, sigmaMap, mapBox);
  return (span) => rowsOf({ ...frame, range, source, strength, subject }, resultOf(plan), span);
}

/** Computes one window of the result. `into` says where each of its rows goes. */
function blurWindow(band: Band, plan: Plan, window: Box, into: (y: number) => Uint8Array): void {
  const { channels, options } = band;
  const { x, width } = window;
  const range = { start: window.y, end: window.y + window.height };
  Workspace.lend((workspace) => {
    const rows = resultRows(workspace, band, plan, range)({ start: x, end: x + width });
    const encode = encoder(workspace, rows, options, channels);
    for (let y = range.start; y < range.end; y++) {
      const row = into(y);
      const shown = plan.resizing ? undefined : rows.shownAt?.(y);
      row.set(shown ? sourceRow(band, y).subarray(x * channels, (x + width) * channels) : encode(y));
      let bytes: Uint8Array | undefined;
      for (let start = 0, end = 0; shown && start < width; start = ++end) {
        while (end < width && shown[end] >= UNSEEN) end++;
        if (end === start) continue;
        bytes ??= encode(y);
        row.set(bytes.subarray(start * channels, end * channels), start * channels);
      }
    }
  });
}

function copyUnblurred(band: Band): void {
  const { input, output, range } = band;
  if (input.length !== output.length) {
    for (let y = range.start; y < range.end; y++)
      output.set(sourceRow(band, y), (y - range.start) * band.width * band.channels);
  } else if (input.buffer !== output.buffer || input.byteOffset !== output.byteOffset) output.set(input);
}

export function blurBand(band: Band): void {
  const { width, height, channels, framing, options, range, output } = band;
  const plan = planBlur({ width, height, framing, opaque: channels !== 4 }, options, 'cpu');
  const result = resultOf(plan);
  const rows = { x: 0, y: range.start, width: result.grids[0].size, height: range.end - range.start };
  // Outside a composite's windows the result is the input, unless that has been resized.
  const blurred = result.windows && !plan.resizing ? overlaps(result.windows, [rows]) : undefined;
  const outputAt = (x: number, y: number): Uint8Array =>
    output.subarray(((y - range.start) * rows.width + x) * channels);
  const windows = blurred ?? [rows];

  if (!band.isInPlace) {
    if (blurred) copyUnblurred(band);
    for (const window of windows) blurWindow(band, plan, window, (y) => outputAt(window.x, y));
    return;
  }
  // Rows are read until the end, and a call that fails must leave the input whole.
  const patches = windows.map((window) => {
    const stride = window.width * channels;
    const bytes = allocate(stride * window.height);
    const rowAt = (y: number): Uint8Array =>
      bytes.subarray((y - window.y) * stride, (y - window.y + 1) * stride);
    blurWindow(band, plan, window, rowAt);
    return { window, rowAt };
  });
  if (blurred) copyUnblurred(band);
  for (const { window, rowAt } of patches)
    for (let y = window.y; y < window.y + window.height; y++) outputAt(window.x, y).set(rowAt(y));
}
