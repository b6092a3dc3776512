import type { Pixels } from '@gpu-blur/math';
import { mapReader, placeShapes, rampStrength, toRgba, type CheckedOptions } from '@gpu-blur/math/internal';
import { decodedRows, encoder } from './rows/bytes.js';
import { fillShown, maskedRows } from './rows/composite.js';
import { blurredRows } from './rows/from-plan.js';
import type { Field, Job, Maps, Rows } from './rows/rows.js';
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

function fieldOf(map: Required<Pixels> | undefined, band: Band): Field | undefined {
  const read = map && mapReader(toRgba(map), map, band);
  return read && ((x, y) => read(x - 0.5, y - 0.5));
}

export function blurBand(band: Band): void {
  const { width, height, channels, options, range, input, output } = band;
  const stride = width * channels;
  const { ramp, regions } = placeShapes(options, band);
  const subject = fieldOf(band.mask, band);
  const strength: Field | undefined = ramp ? (x, y) => rampStrength(ramp, x, y) : fieldOf(band.sigmaMap, band);
  const rowAt = (y: number): Uint8Array => {
    const start = ((y - band.firstRow + height) % height) * stride;
    if (start >= input.length) throw new RangeError(`Row ${y} lies outside the band that was sent.`);
    return input.subarray(start, start + stride);
  };

  Workspace.lend((workspace) => {
    const source = (): Rows => decodedRows(workspace, rowAt, width, channels, options.light === 'linear');
    const job: Job = { workspace, width, height, options, range, source, strength };
    const blurred = subject ? maskedRows(job, subject) : blurredRows(job);
    const store = (y: number, bytes: Uint8Array): void => output.set(bytes, (y - range[0]) * stride);
    if (!regions && !subject) {
      const encode = encoder(job, blurred, channels);
      for (let y = range[0]; y < range[1]; y++) store(y, encode(y));
      return;
    }

    const shown = new Float32Array(width);
    const [sharp, sharpRow, shares] = [source(), workspace.allocate(PIXEL * width), workspace.allocate(4 * width)];
    const write: Rows['write'] = (y, to) => {
      blurred.write(y, to);
      sharp.write(y, sharpRow);
      workspace.floats.set(shown, shares >>> 2);
      workspace.kernels.mixRows(to, sharpRow, to, shares, width);
    };
    const encode = encoder(job, { width, write }, channels);
    for (let y = range[0]; y < range[1]; y++) {
      fillShown(shown, y, job, regions, subject);
      store(y, rowAt(y));
      if (!shown.some((share) => share >= UNSEEN)) continue;
      const bytes = encode(y);
      for (let x = 0, at = 0, rowStart = (y - range[0]) * stride; x < width; x++, at += channels) {
        if (shown[x] < UNSEEN) continue;
        for (let channel = 0; channel < channels; channel++) output[rowStart + at + channel] = bytes[at + channel];
      }
    }
  });
}
