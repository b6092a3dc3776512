import { allocate } from './allocate.js';
import { BlurError, show } from './errors.js';
import { checkSize } from './limits.js';
import { typeOf } from './type-of.js';
import type { Checked, DeepPixels, Pixels } from './types.js';

export function isByteArray(value: unknown): value is Uint8Array | Uint8ClampedArray {
  return /^Uint8(Clamped)?Array$/.test(typeOf(value));
}

/** The array types and channel counts that a function accepts. */
export interface PixelKind {
  fits(data: unknown): boolean;
  /** The accepted array types, as an error message names them. */
  arrays: string;
  channels: number[];
}

export const BYTES: PixelKind = {
  fits: isByteArray,
  arrays: 'Uint8Array or Uint8ClampedArray',
  channels: [1, 3, 4],
};

/** If the pixels hold several frames, the size limits apply to each frame. */
export function checkPixels<Given extends Pixels | DeepPixels>(
  pixels: Given,
  name = 'source',
  kind = BYTES,
  frameCount = 1,
): Checked<Given> {
  const fail = (problem: string): BlurError => new BlurError('invalid-source', `The ${name} ${problem}.`);
  if (typeof pixels !== 'object' || !pixels)
    throw fail(`must be { data, width, height }, but is ${show(pixels)}`);
  const { data, width, height, channels = 4 } = pixels;
  if (!kind.fits(data)) throw fail(`data must be a ${kind.arrays}, but is ${show(data)}`);
  checkSize({ width, height: frameCount > 1 ? height / frameCount : height }, name);
  if (!kind.channels.includes(channels))
    throw fail(`must have ${kind.channels.slice(0, -1).join(', ')} or 4 channels, but has ${show(channels)}`);
  const needed = width * height * channels;
  if (data.length !== needed) {
    const fitting = data.length / (width * height);
    const hint = kind.channels.includes(fitting) ? `. Did you mean channels: ${fitting}?` : '.';
    throw new BlurError(
      'invalid-source',
      `The ${name} data length is ${data.length}, but ${width} × ${height} pixels of ${channels} channels need ${needed}${hint}`,
    );
  }
  return { data, width, height, channels } as Checked<Given>;
}

/** Converts to RGBA. Pixels that are already RGBA are returned without a copy. */
export function toRgba({ data, channels }: Checked<Pixels>): Uint8Array | Uint8ClampedArray {
  if (channels === 4) return data;
  const rgba = new Uint8ClampedArray(allocate((data.length / channels) * 4).buffer);
  const stride = channels === 3 ? 1 : 0;
  for (let from = 0, to = 0; from < data.length; from += channels, to += 4) {
    rgba[to] = data[from];
    rgba[to + 1] = data[from + stride];
    rgba[to + 2] = data[from + 2 * stride];
    rgba[to + 3] = 255;
  }
  return rgba;
}
