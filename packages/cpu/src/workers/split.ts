import { MASKED_EXTRA_REACH, sigmaVaries } from '@gpu-blur/math/internal';
import type { Band } from '../band.js';
import { pixelBytesOf } from '../rows/codec.js';
import type { Span } from '../rows/rows.js';

/** Small enough that a band's buffers stay in cache and are reused; large enough that messages cost little. */
const BAND_PIXELS = 2 ** 21;
const LEAST_BAND_PIXELS = 2 ** 18;

/** A safe bound on how many rows away a result reads, kernels and resampling together. */
function rowReach({ options }: Band): number {
  const sigmas = options.method === 'mipmap' || sigmaVaries(options) ? 14 : 8;
  return Math.ceil((sigmas + (options.hasMask ? MASKED_EXTRA_REACH : 0)) * options.sigma[1]) + 16;
}

/** The row ranges to hand out. A blur that reaches across most of the picture gains nothing by splitting. */
export function splitRows(whole: Band, workers: number): Span[] {
  const { width, height } = whole;
  // Most of the work of resizing is reading, which every worker would have to be sent.
  if (whole.options.resize) return [whole.range];
  const reach = rowReach(whole);
  const useful = Math.floor(Math.min(height / reach, (width * height) / LEAST_BAND_PIXELS));
  // Maps are copied with every band, so with them there are as few bands as there are workers.
  const rounds =
    whole.sigmaMap || whole.mask ? 1 : Math.ceil(height / Math.max(BAND_PIXELS / width, 8 * reach) / workers);
  const count = Math.max(Math.min(rounds * workers, useful), 1);
  return Array.from({ length: count }, (_, index) => ({
    start: Math.floor((index * height) / count),
    end: Math.floor(((index + 1) * height) / count),
  }));
}

/** Copies out what one range needs, into `spare` buffers where those are large enough. */
export function cutBand(whole: Band, range: Span, spare: ArrayBufferLike[]): Band {
  if (whole.options.resize)
    return {
      ...whole,
      isInPlace: false,
      input: whole.input.slice(),
      output: new Uint8Array(whole.output.length),
    };
  const { height } = whole;
  const stride = whole.width * pixelBytesOf(whole);
  const reach = rowReach(whole);
  const rows = Math.min(range.end - range.start + 2 * reach, height);
  const firstRow = rows === height ? 0 : (range.start - reach + height) % height;
  // One row more, since ranges differ by one.
  const [input, output] = [rows, range.end - range.start].map(
    (count, index) =>
      new Uint8Array(spare[index] ?? new ArrayBuffer((count + 1) * stride), 0, count * stride),
  );
  const beforeWrap = whole.input.subarray(firstRow * stride, (firstRow + rows) * stride);
  input.set(beforeWrap);
  input.set(whole.input.subarray(0, input.length - beforeWrap.length), beforeWrap.length);
  return { ...whole, isInPlace: false, range, input, firstRow, output };
}
