import type { DeepPixels, Pixels, Size } from '@gpu-blur/math';
import { allocate, depthOf, invalidOption, type Depth } from '@gpu-blur/math/internal';
import { pixelBytesOf, type Storage } from './rows/converter.js';

export type AnyPixels = Pixels | DeepPixels;

const ARRAYS: Record<Depth, { name: string; over(buffer: ArrayBuffer): AnyPixels['data'] }> = {
  uint8: { name: 'Uint8Array or Uint8ClampedArray', over: (buffer) => new Uint8ClampedArray(buffer) },
  uint16: { name: 'Uint16Array', over: (buffer) => new Uint16Array(buffer) },
  float32: { name: 'Float32Array', over: (buffer) => new Float32Array(buffer) },
};

function hasData(output: unknown): output is AnyPixels {
  return typeof output === 'object' && output !== null && 'data' in output;
}

/** The pixels that a call fills and returns: the caller's own, a wrapper around the caller's array, or new pixels. */
export function resultFor(output: unknown, frame: Size, frameCount: number, storage: Storage): AnyPixels {
  const [width, height] = [frame.width, frameCount * frame.height];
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
  return {
    data,
    width,
    height,
    ...(channels !== 4 && { channels }),
    ...(frameCount > 1 && { pageHeight: frame.height }),
  } as AnyPixels;
}
