import type { DeepPixels, Pixels, Size } from '@gpu-blur/math';
import { depthOf, invalidOption, type Depth } from '@gpu-blur/math/internal';
import { allocate } from './allocate.js';
import { pixelBytesOf, type Storage } from './rows/codec.js';

export type AnyPixels = Pixels | DeepPixels;

const ARRAYS: Record<Depth, { name: string; over(buffer: ArrayBuffer): AnyPixels['data'] }> = {
  bytes: { name: 'Uint8Array or Uint8ClampedArray', over: (buffer) => new Uint8ClampedArray(buffer) },
  shorts: { name: 'Uint16Array', over: (buffer) => new Uint16Array(buffer) },
  floats: { name: 'Float32Array', over: (buffer) => new Float32Array(buffer) },
};

function hasData(output: unknown): output is AnyPixels {
  return typeof output === 'object' && output !== null && 'data' in output;
}

/** What a call returns and writes into: the caller's own pixels, pixels around the caller's array, or new ones. */
export function resultFor(output: unknown, { width, height }: Size, storage: Storage): AnyPixels {
  const { depth, channels } = storage;
  const length = width * height * channels;
  function checked(name: string, data: unknown): AnyPixels['data'] {
    const array = depthOf(data) === depth ? (data as AnyPixels['data']) : undefined;
    if (array?.length === length) return array;
    throw invalidOption(name, array?.length ?? data, `a ${ARRAYS[depth].name} of length ${length}`);
  }
  if (hasData(output)) {
    const given = [output.width, output.height, output.channels ?? 4];
    if (String(given) !== String([width, height, channels]))
      throw invalidOption("output's width, height and channels", given, `[${width}, ${height}, ${channels}]`);
    checked('output.data', output.data);
    return output;
  }
  const data =
    output === undefined
      ? ARRAYS[depth].over(allocate(width * height * pixelBytesOf(storage)).buffer)
      : checked('output', output);
  return (channels === 4 ? { data, width, height } : { data, width, height, channels }) as AnyPixels;
}
