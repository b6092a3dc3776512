import { BlurError } from './errors.js';

/** Allocates pixel memory, and reports failure as a `BlurError` instead of the runtime's `RangeError`. */
export function allocate(byteLength: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(byteLength);
  } catch (cause) {
    throw new BlurError('out-of-memory', `There is no room for ${byteLength} bytes of pixels.`, { cause });
  }
}
