import { BlurError } from './errors.js';

/** Memory for an image. A refusal is a `BlurError` like any other failure, and not the runtime's bare `RangeError`. */
export function allocate(byteLength: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(byteLength);
  } catch (cause) {
    throw new BlurError('out-of-memory', `There is no room for ${byteLength} bytes of pixels.`, { cause });
  }
}
