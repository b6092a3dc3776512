import { BlurError } from './errors.js';
import { refuseEffectOnField, type CheckedOptions } from './options.js';
import { BYTES, checkPixels, isByteArray, type PixelKind } from './pixels.js';
import { typeOf } from './type-of.js';
import type { Checked, DeepPixels, Pixels } from './types.js';

export type Depth = 'uint8' | 'uint16' | 'float32';

const DEPTH_BY_ARRAY: Record<string, Depth | undefined> = { Uint16Array: 'uint16', Float32Array: 'float32' };

export function depthOf(data: unknown): Depth | undefined {
  return isByteArray(data) ? 'uint8' : DEPTH_BY_ARRAY[typeOf(data)];
}

const ANY_DEPTH: PixelKind = {
  fits: (data) => !!depthOf(data),
  arrays: 'Uint8Array, Uint8ClampedArray, Uint16Array or Float32Array',
  channels: [1, 2, 3, 4],
};

/** Validates pixels of any depth. `checkFinite` separately checks the values of floats. */
export function checkAnyPixels(
  pixels: Pixels | DeepPixels,
  options: CheckedOptions,
  frameCount: number,
): Checked<Pixels | DeepPixels> & { depth: Depth } {
  const checked = checkPixels(pixels, 'source', isByteArray(pixels?.data) ? BYTES : ANY_DEPTH, frameCount);
  const depth = depthOf(checked.data) as Depth;
  if (depth === 'float32') refuseEffectOnField(options, 'a Float32Array');
  if (depth === 'float32' && options.light === 'linear') {
    throw new BlurError(
      'invalid-option',
      'light "linear" decodes sRGB, but a Float32Array holds plain numbers, which are blurred as they are. Leave light out.',
    );
  }
  return { ...checked, depth };
}

/** Throws at the first NaN or infinity, which a blur would spread. */
export function checkFinite({ data, width, channels }: Checked<Pixels | DeepPixels>): void {
  const index = data.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return;
  const pixel = Math.floor(index / channels);
  throw new BlurError(
    'invalid-source',
    `The source data must be finite, but is ${data[index]} at index ${index}: x ${pixel % width}, y ${Math.floor(pixel / width)}, channel ${index % channels}.`,
  );
}
