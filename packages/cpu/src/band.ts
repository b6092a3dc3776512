import {
  allocate,
  overlaps,
  planBlur,
  resultOf,
  sizeOf,
  type Box,
  type CheckedOptions,
  type Depth,
  type Framing,
  type Plan,
} from '@gpu-blur/math/internal';
import { codecFor, pixelBytesOf, type Codec, type Storage } from './rows/codec.js';
import { mapField, rampField } from './rows/fields.js';
import { rowsOf } from './rows/from-plan.js';
import type { Maps, Openable, RowAt, Span } from './rows/rows.js';
import { Workspace } from './workspace.js';

/** Some rows of a blur, with all that is needed to compute them. It can be posted to a worker. */
export interface Band extends Maps, Storage {
  width: number;
  height: number;
  options: CheckedOptions;
  framing?: Framing;
  /** The rows of the result to compute. */
  range: Span;
  /** The bytes of source rows from `firstRow` on, which wrap around from the image's last row to its first. */
  input: Uint8Array;
  firstRow: number;
  /** Receives the rows of `range`. */
  output: Uint8Array;
  /** The output shares memory with something that is read, so it is written only when all is computed. */
  isInPlace?: boolean;
}

/**
 * Below this share of blur a pixel is copied, so that it is untouched bit for bit. That moves it by under half a step,
 * even near black in linear light. The finer limit is just above the rounding of a 32-bit mask.
 */
const UNSEEN_SHARE: Record<Depth, number> = { bytes: 1e-4, shorts: 4e-7, floats: 4e-7 };

/** The bytes of `count` pixels of the source, from `x` on. */
function sourceRow(band: Band, y: number, x = 0, count = band.width): Uint8Array {
  const { width, height, input, firstRow } = band;
  const pixelBytes = pixelBytesOf(band);
  const start = (((y - firstRow + height) % height) * width + x) * pixelBytes;
  if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
  return input.subarray(start, start + count * pixelBytes);
}

function resultRows(workspace: Workspace, codec: Codec, band: Band, plan: Plan, range: Span): Openable {
  const { depth, mask, sigmaMap } = band;
  const { ramp, mapBox, resizing, cropped: [left, top] = [0, 0] } = plan;
  const frame = { workspace, ...sizeOf(plan.source) };
  const rowAt: RowAt = (y, x, count) => sourceRow(band, top + y, left + x, count);
  const source = resizing ? resultRows(workspace, codec, band, resizing, range) : codec.decoded(rowAt);
  const subject = mask && mapField(frame, mask, mapBox);
  const strength = ramp ? rampField(ramp) : sigmaMap && mapField(frame, sigmaMap, mapBox);
  return (span) => rowsOf({ ...frame, depth, range, source, strength, subject }, resultOf(plan), span);
}

/** Computes one window of the result. `into` says where each of its rows goes. */
function blurWindow(band: Band, plan: Plan, window: Box, into: (y: number) => Uint8Array): void {
  const pixelBytes = pixelBytesOf(band);
  const unseen = UNSEEN_SHARE[band.depth];
  const { x, width } = window;
  const range = { start: window.y, end: window.y + window.height };
  const { windows, grids } = resultOf(plan);
  const needed = windows ? range : { start: 0, end: grids[1].size };
  Workspace.lend((workspace) => {
    const codec = codecFor(workspace, band, band.options);
    const rows = resultRows(workspace, codec, band, plan, needed)({ start: x, end: x + width });
    const encode = codec.encoder(rows);
    for (let y = range.start; y < range.end; y++) {
      const row = into(y);
      const shown = plan.resizing ? undefined : rows.shownAt?.(y);
      row.set(shown ? sourceRow(band, y, x, width) : encode(y));
      let bytes: Uint8Array | undefined;
      for (let start = 0, end = 0; shown && start < width; start = ++end) {
        while (end < width && shown[end] >= unseen) end++;
        if (end === start) continue;
        bytes ??= encode(y);
        row.set(bytes.subarray(start * pixelBytes, end * pixelBytes), start * pixelBytes);
      }
    }
  });
}

function copyUnblurred(band: Band): void {
  const { input, output, range } = band;
  if (input.length !== output.length) {
    for (let y = range.start; y < range.end; y++)
      output.set(sourceRow(band, y), (y - range.start) * band.width * pixelBytesOf(band));
  } else if (input.buffer !== output.buffer || input.byteOffset !== output.byteOffset) output.set(input);
}

function planFor({ width, height, depth, channels, framing, options }: Band): Plan {
  const opaque = depth !== 'floats' && channels % 2 === 1;
  return planBlur({ width, height, framing, opaque, deep: depth !== 'bytes' }, options, 'cpu');
}

export function blurBand(band: Band): void {
  const { range, output } = band;
  const pixelBytes = pixelBytesOf(band);
  const plan = planFor(band);
  const result = resultOf(plan);
  const rows = { x: 0, y: range.start, width: result.grids[0].size, height: range.end - range.start };
  // Outside a composite's windows the result is the input, unless that has been resized.
  const blurred = result.windows && !plan.resizing ? overlaps(result.windows, [rows]) : undefined;
  const outputAt = (x: number, y: number): Uint8Array =>
    output.subarray(((y - range.start) * rows.width + x) * pixelBytes);
  const windows = blurred ?? [rows];

  if (!band.isInPlace) {
    if (blurred) copyUnblurred(band);
    for (const window of windows) blurWindow(band, plan, window, (y) => outputAt(window.x, y));
    return;
  }
  // Rows are read until the end, and a call that fails must leave the input whole.
  const patches = windows.map((window) => {
    const stride = window.width * pixelBytes;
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
