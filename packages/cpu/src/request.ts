import type { DeepPixels } from '@gpu-blur/math';
import {
  checkAnyPixels,
  checkOptions,
  checkPixels,
  isGiven,
  resultSize,
  warnIfRegionsBlurNothing,
} from '@gpu-blur/math/internal';
import type { Band } from './band.js';
import { resultFor, type AnyPixels } from './output.js';
import { scalingOf } from './scaling.js';
import type { AnyOptions } from './types.js';

/** A checked call. */
export interface Request {
  /** The whole picture as one band. */
  band: Band;
  /** What to return, once the band is done. */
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

export function checkRequest(pixels: AnyPixels, given?: AnyOptions | null): Request {
  const options = given ?? {};
  const checked = checkOptions(options);
  const source = checkAnyPixels(pixels, checked);
  const { data, width, height, depth, channels } = source;
  const [sigmaMap, mask] = (['sigmaMap', 'mask'] as const).map((name) =>
    isGiven(options[name]) ? checkPixels(options[name], name) : undefined,
  );
  const scaling =
    depth === 'floats' ? scalingOf(source as Required<DeepPixels<Float32Array>>, checked.edge) : undefined;
  const result = resultFor(options.output ?? undefined, resultSize(checked, source), source);
  warnIfRegionsBlurNothing(checked, source);
  return {
    band: {
      width,
      height,
      depth,
      channels,
      scaling,
      options: checked,
      sigmaMap,
      mask,
      range: { start: 0, end: result.height },
      input: plain(data),
      firstRow: 0,
      output: plain(result.data),
      isInPlace: [data, sigmaMap?.data, mask?.data].some((read) => overlap(result.data, read)),
    },
    result,
  };
}
