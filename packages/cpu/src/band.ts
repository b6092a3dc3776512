import { placeShapes, sourceLayer, type CheckedOptions } from '@gpu-blur/math/internal';
import { decodedRows, encoder } from './rows/bytes.js';
import { fillShown, maskedRows } from './rows/composite.js';
import { mapField, rampField } from './rows/fields.js';
import { blurredRows } from './rows/from-plan.js';
import type { Job, Maps, Rows } from './rows/rows.js';
import { PIXEL, Workspace } from './workspace.js';

/** Some rows of a blur, with all that is needed to compute them. It can be posted to a worker. */
export interface Band extends Maps {
  width: number;
  height: number;
  channels: number;
  options: CheckedOptions;
  /** The rows to compute, from the first to one past the last. */
  range: readonly [number, number];
  /** Source rows from `firstRow` on, which wrap around from the picture's last row to its first. */
  input: Uint8Array;
  firstRow: number;
  /** Receives the rows of `range`. */
  output: Uint8Array;
}

/** Below this share of blur a pixel is copied, so that it is untouched bit for bit. */
const UNSEEN = 1e-4;

export function blurBand(band: Band): void {
  const { width, height, channels, options, range, input, output } = band;
  const stride = width * channels;
  const { ramp, regions } = placeShapes(options, band);
  const rowAt = (y: number): Uint8Array => {
    const start = ((y - band.firstRow + height) % height) * stride;
    if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
    return input.subarray(start, start + stride);
  };

  Workspace.lend((workspace) => {
    const source = (): Rows => decodedRows(workspace, rowAt, width, channels, options.light === 'linear');
    const frame = { workspace, width, height };
    const subject = band.mask && mapField(frame, band.mask);
    const strength = ramp ? rampField(ramp) : band.sigmaMap && mapField(frame, band.sigmaMap);
    const job: Job = { ...frame, options, range, source, strength };
    const blurred = subject ? maskedRows(job, subject) : blurredRows(job);
    const store = (y: number, bytes: Uint8Array): void => output.set(bytes, (y - range[0]) * stride);
    if (!regions && !subject) {
      const encode = encoder(job, blurred, channels);
      for (let y = range[0]; y < range[1]; y++) store(y, encode(y));
      return;
    }

    const subjectOf = subject?.(sourceLayer(band).grids);
    const shown = new Float32Array(width);
    const [sharp, sharpRow, shares] = [
      source(),
      workspace.allocate(PIXEL * width),
      workspace.allocate(4 * width),
    ];
    const write: Rows['write'] = (y, to) => {
      blurred.write(y, to);
      sharp.write(y, sharpRow);
      workspace.floats.set(shown, shares >>> 2);
      workspace.kernels.mixRows(to, sharpRow, to, shares, width);
    };
    const encode = encoder(job, { width, write }, channels);
    for (let y = range[0]; y < range[1]; y++) {
      fillShown(shown, y, job, regions, subjectOf?.(y));
      store(y, rowAt(y));
      let bytes: Uint8Array | undefined;
      for (let start = 0, end = 0; start < width; start = ++end) {
        while (end < width && shown[end] >= UNSEEN) end++;
        if (end === start) continue;
        bytes ??= encode(y);
        output.set(
          bytes.subarray(start * channels, end * channels),
          (y - range[0]) * stride + start * channels,
        );
      }
    }
  });
}
