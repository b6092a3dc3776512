import type { Pixels } from '@gpu-blur/math';
import {
  allocate,
  effectOf,
  overlaps,
  planBlur,
  resultOf,
  sizeOf,
  type Box,
  type Checked,
  type CheckedOptions,
  type Depth,
  type Framing,
  type Plan,
} from '@gpu-blur/math/internal';
import { planEffect } from '@gpu-blur/math/internal/effects/plan-effect.js';
import { isKnownOpaque } from './opacity.js';
import { converterFor, pixelBytesOf, type Converter, type Storage } from './rows/converter.js';
import { withDirectBlur } from './rows/direct.js';
import { mapField, rampField } from './rows/fields.js';
import { clamped, rowsOf } from './rows/from-plan.js';
import type { RowSource, RowAt, Span } from './rows/rows.js';
import { Workspace } from './workspace.js';

/** A range of output rows, with everything needed to compute them. A band can be posted to a worker. */
export interface Band extends Storage {
  width: number;
  height: number;
  options: CheckedOptions;
  sigmaMap?: Checked<Pixels>;
  mask?: Checked<Pixels>;
  framing?: Framing;
  /** The rows of the result to compute. */
  range: Span;
  /** The source rows, starting at `firstRow` and wrapping around from the image's last row to its first. */
  input: Uint8Array;
  firstRow: number;
  /** Receives the rows of `range`. */
  output: Uint8Array;
  /** The output shares memory with the input or a map, so nothing may be written until all rows are computed. */
  isInPlace?: boolean;
}

/**
 * A pixel with a smaller share of blur is copied bit for bit, which errs by under half a step even near black in
 * linear light. The limit for 16 bits and floats is just above the rounding error of a 32-bit mask.
 */
const MIN_BLUR_SHARE: Record<Depth, number> = { uint8: 1e-4, uint16: 4e-7, float32: 4e-7 };

/** The bytes of `count` pixels of the source, from `x` on. */
function sourceRow(band: Band, y: number, x = 0, count = band.width): Uint8Array {
  const { width, height, input, firstRow } = band;
  const pixelBytes = pixelBytesOf(band);
  const start = (((y - firstRow + height) % height) * width + x) * pixelBytes;
  if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
  return input.subarray(start, start + count * pixelBytes);
}

function resultRows(
  workspace: Workspace,
  converter: Converter,
  band: Band,
  plan: Plan,
  range: Span,
): RowSource {
  const { depth, sigmaMap } = band;
  const { ramp, mapBox, resizing, cropped: [left, top] = [0, 0] } = plan;
  const image = { workspace, ...sizeOf(plan.source) };
  const rowAt: RowAt = (y, x, count) => sourceRow(band, top + y, left + x, count);
  const source = resizing ? resultRows(workspace, converter, band, resizing, range) : converter.reader(rowAt);
  const mask = band.mask && mapField(image, band.mask, mapBox);
  const strength = ramp ? rampField(workspace, ramp) : sigmaMap && mapField(image, sigmaMap, mapBox);
  const context = { ...image, depth, range, source, strength, mask };
  const planned: RowSource = (span) => rowsOf(context, resultOf(plan), span);
  return plan.direct ? withDirectBlur(context, plan.direct, planned) : planned;
}

/** Computes one window of the result. `into` returns the destination of each row. */
function blurWindow(band: Band, plan: Plan, window: Box, into: (y: number) => Uint8Array): void {
  const pixelBytes = pixelBytesOf(band);
  const minShare = MIN_BLUR_SHARE[band.depth];
  const { x, width } = window;
  const range = { start: window.y, end: window.y + window.height };
  const { windows, grids } = resultOf(plan);
  const needed = windows ? range : { start: 0, end: grids[1].size };
  Workspace.lend((workspace) => {
    const converter = converterFor(workspace, band, band.options);
    const blurred = resultRows(workspace, converter, band, plan, needed)({ start: x, end: x + width });
    // Highlights and the spline of a shear give values outside the range of colours.
    const rows = effectOf(band.options) ? clamped({ ...band, workspace }, blurred) : blurred;
    const storedRow = converter.writer(rows);
    const { endOfRun } = workspace.kernels;
    for (let y = range.start; y < range.end; y++) {
      const row = into(y);
      const shares = plan.resizing ? undefined : rows.blurSharesAt?.(y);
      row.set(shares ? sourceRow(band, y, x, width) : storedRow(y));
      if (!shares) continue;
      // Overwrite the copy of the source only in the runs of pixels where the blur shows.
      let bytes: Uint8Array | undefined;
      let start = endOfRun(shares, 0, width, minShare, true);
      while (start < width) {
        const end = endOfRun(shares, start, width, minShare, false);
        bytes ??= storedRow(y);
        row.set(bytes.subarray(start * pixelBytes, end * pixelBytes), start * pixelBytes);
        start = endOfRun(shares, end, width, minShare, true);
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

function planFor(band: Band): Plan {
  const { width, height, depth, framing, options } = band;
  const image = { width, height, framing, opaque: isKnownOpaque(band), highPrecision: depth !== 'uint8' };
  return planBlur(image, options, 'cpu', undefined, planEffect);
}

export function blurBand(band: Band): void {
  const { range, output } = band;
  const pixelBytes = pixelBytesOf(band);
  const plan = planFor(band);
  const result = resultOf(plan);
  const rows = { x: 0, y: range.start, width: result.grids[0].size, height: range.end - range.start };
  // Outside a composite's windows the result equals the input, unless the image was resized.
  const blurred = result.windows && !plan.resizing ? overlaps(result.windows, [rows]) : undefined;
  const outputAt = (x: number, y: number): Uint8Array =>
    output.subarray(((y - range.start) * rows.width + x) * pixelBytes);
  const windows = blurred ?? [rows];

  if (!band.isInPlace) {
    if (blurred) copyUnblurred(band);
    for (const window of windows) blurWindow(band, plan, window, (y) => outputAt(window.x, y));
    return;
  }
  // Buffer the windows: input rows are read until the end, and a failed call must leave the input intact.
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
