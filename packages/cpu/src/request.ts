import type { BlurOptions, Pixels } from '@gpu-blur/math';
import { checkOptions, checkPixels, invalidOption, isByteArray } from '@gpu-blur/math/internal';
import { allocate } from './allocate.js';
import type { Band } from './band.js';

/** Options of {@link blurPixels}. */
export interface PixelOptions extends BlurOptions {
  /** Stretched over the picture; its premultiplied red scales sigma at each pixel. */
  sigmaMap?: Pixels;
  /** Stretched over the picture; where its premultiplied red is 1 the picture stays sharp and does not bleed. */
  mask?: Pixels;
  /** Where to write the result, of just its length. It may be the input's data. */
  output?: Uint8Array | Uint8ClampedArray;
}

/** A checked call. */
export interface Request {
  /** The whole picture as one band. */
  band: Band;
  /** What to return, once the band is done. */
  result: Pixels;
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

export function checkRequest(pixels: Pixels, options: PixelOptions = {}): Request {
  const checked = checkOptions(options);
  const { data, width, height, channels } = checkPixels(pixels);
  const [sigmaMap, mask] = (['sigmaMap', 'mask'] as const).map((name) =>
    options[name] === undefined ? undefined : checkPixels(options[name], name),
  );
  const size = checked.resize ?? { width, height };
  const length = size.width * size.height * channels;
  if (options.output !== undefined && (!isByteArray(options.output) || options.output.length !== length)) {
    const given = isByteArray(options.output) ? options.output.length : options.output;
    throw invalidOption('output', given, `a Uint8Array or Uint8ClampedArray of length ${length}`);
  }

  const written = options.output ?? new Uint8ClampedArray(allocate(length).buffer);
  return {
    band: {
      width,
      height,
      channels,
      options: checked,
      sigmaMap,
      mask,
      range: { start: 0, end: size.height },
      input: plain(data),
      firstRow: 0,
      output: plain(written),
      isInPlace: [data, sigmaMap?.data, mask?.data].some((read) => overlap(written, read)),
    },
    result: channels === 4 ? { data: written, ...size } : { data: written, ...size, channels },
  };
}
