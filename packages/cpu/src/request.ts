import type { DeepPixels } from '@gpu-blur/math';
import {
  allocate,
  checkFrames,
  checkOptions,
  resultSize,
  warnIfRegionsBlurNothing,
  type Checked,
} from '@gpu-blur/math/internal';
import type { Band } from './band.js';
import { resultFor, type AnyPixels } from './output.js';
import { scalingOf } from './scaling.js';
import type { AnyOptions } from './types.js';

/** A call whose arguments have been validated. */
export interface Request {
  /** One band for each frame. Only an animation has several frames. */
  frames: Band[];
  /** The pixels to return once all frames are done. */
  result: AnyPixels;
}

function overlap(a: ArrayBufferView, b: ArrayBufferView | undefined): boolean {
  return (
    a.buffer === b?.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** `set` is a fast memory copy only between arrays of the same type, so all pixel data is viewed as bytes. */
function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The bytes of frame `index` out of `count`. */
function frameBytes(bytes: Uint8Array, index: number, count: number): Uint8Array {
  const length = bytes.length / count;
  return bytes.subarray(index * length, (index + 1) * length);
}

export function checkRequest(pixels: AnyPixels, given?: AnyOptions | null): Request {
  const options = checkOptions(given);
  const { source, frames } = checkFrames(pixels, given ?? {}, options);
  const { depth, channels } = source;
  const { width, height } = frames[0].pixels;
  const scaling =
    depth === 'float32' ? scalingOf(source as Checked<DeepPixels<Float32Array>>, options.edge) : undefined;
  const size = resultSize(options, { width, height });
  const result = resultFor(given?.output ?? undefined, size, frames.length, source);
  const isInPlace = frames.some(({ pixels: { data }, sigmaMap, mask }) =>
    [data, sigmaMap?.data, mask?.data].some((read) => overlap(result.data, read)),
  );
  warnIfRegionsBlurNothing(options, { width, height });
  return {
    frames: frames.map(({ pixels: { data }, sigmaMap, mask }, index) => ({
      width,
      height,
      depth,
      channels,
      scaling,
      options,
      sigmaMap,
      mask,
      range: { start: 0, end: size.height },
      input: bytesOf(data),
      firstRow: 0,
      output: frameBytes(bytesOf(result.data), index, frames.length),
      isInPlace,
    })),
    result,
  };
}

/**
 * If the output shares memory with an input, redirects the frames to a new buffer, so that no frame overwrites
 * another's input and a failed call loses nothing. `finish` copies the buffer to the real output.
 */
export function withSeparateOutput({ frames, result }: Request): { frames: Band[]; finish(): void } {
  if (!frames[0].isInPlace) return { frames, finish() {} };
  const output = allocate(result.data.byteLength);
  return {
    frames: frames.map((frame, index) => ({
      ...frame,
      isInPlace: false,
      output: frameBytes(output, index, frames.length),
    })),
    finish: () => bytesOf(result.data).set(output),
  };
}
