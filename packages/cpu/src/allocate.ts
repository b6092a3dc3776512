import { BlurError } from '@gpu-blur/math';

export function allocate(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new BlurError('out-of-memory', `There is no room for a result of ${length} bytes.`, { cause });
  }
}
