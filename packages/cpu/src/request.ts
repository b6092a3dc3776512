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

/** A checked call. */
export interface Request {
  /** Each frame as one band. Only an animation has more than one. */
  frames: Band[];
  /** What to return, once all frames are done. */
  result: AnyPixels;
}

function overlap(a: ArrayBufferView, b: ArrayBufferView | undefined): boolean {
  return (
    a.buffer === b?.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** `set` copies whole memory only between arrays of one type. */
function plain({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** One frame's share of the bytes of all frames. */
function partOf(bytes: Uint8Array, index: number, count: number): Uint8Array {
  const length = bytes.length / count;
  return bytes.subarray(index * length, (index + 1) * length);
}

export function checkRequest(pixels: AnyPixels, given?: AnyOptions | null): Request {
  const options = checkOptions(given);
  const { source, frames } = checkFrames(pixels, given ?? {}, options);
  const { depth, channels } = source;
  const { width, height } = frames[0].pixels;
  const scaling =
    depth === 'floats' ? scalingOf(source as Checked<DeepPixels<Float32Array>>, options.edge) : undefined;
  const size = resultSize(options, { width, height });
  const result = resultFor(given?.output ?? undefined, size, frames.length, source);
  const isInPlace = [source, given?.sigmaMap, given?.mask].some((read) => overlap(result.data, read?.data));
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
      input: plain(data),
      firstRow: 0,
      output: partOf(plain(result.data), index, frames.length),
      isInPlace,
    })),
    result,
  };
}

/**
 * Where the output shares memory with what is read, lets the frames write to new memory, so that none spoils
 * another's input and a call that fails loses nothing. `finish` then copies that to the real output.
 */
export function writingApart({ frames, result }: Request): { frames: Band[]; finish(): void } {
  if (!frames[0].isInPlace) return { frames, finish() {} };
  const output = allocate(result.data.byteLength);
  return {
    frames: frames.map((frame, index) => ({
      ...frame,
      isInPlace: false,
      output: partOf(output, index, frames.length),
    })),
    finish: () => plain(result.data).set(output),
  };
}
