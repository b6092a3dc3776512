import { allocate, MASKED_EXTRA_REACH, sigmaVaries } from '@gpu-blur/math/internal';
import type { Band } from '../band.js';
import { boxBands } from '../rows/box.js';
import { pixelBytesOf } from '../rows/codec.js';
import { splitEvenly, type Span } from '../rows/rows.js';

/** Small enough that a band's buffers stay in cache and are reused; large enough that messages cost little. */
const BAND_PIXELS = 2 ** 21;
const LEAST_BAND_PIXELS = 2 ** 18;

/** A safe bound on how many rows away a result reads, kernels and resampling together. */
function rowReach({ options }: Band): number {
  const sigmas = options.method === 'mipmap' || sigmaVaries(options) ? 14 : 8;
  return Math.ceil((sigmas + (options.hasMask ? MASKED_EXTRA_REACH : 0)) * options.sigma[1]) + 16;
}

/** A running sum rounds differently from each starting row, so a box is split only where it starts anew anyway. */
function splitBox({ width, range, options }: Band, count: number): Span[] {
  if (options.regions !== undefined) return [range];
  const bands = boxBands(width, range, options.passes * Math.ceil(options.radius[1]));
  return splitEvenly(bands.length, Math.min(count, bands.length)).map(({ start, end }) => ({
    start: bands[start].start,
    end: bands[end - 1].end,
  }));
}

/** The row ranges to hand out. A blur that reaches across most of the image gains nothing by splitting. */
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
  return whole.options.method === 'box' ? splitBox(whole, count) : splitEvenly(height, count);
}

/** Copies out what one range needs, into `spare` buffers where those are large enough. */
export function cutBand(whole: Band, range: Span, spare: ArrayBufferLike[]): Band {
  const { height } = whole;
  const stride = whole.width * pixelBytesOf(whole);
  const reach = rowReach(whole);
  const isAll = range === whole.range;
  const rows = isAll ? height : Math.min(range.end - range.start + 2 * reach, height);
  const firstRow = rows === height ? 0 : (range.start - reach + height) % height;
  const lengths = [rows * stride, isAll ? whole.output.length : (range.end - range.start) * stride];
  const [input, output] = lengths.map((length, index) => {
    // A new buffer gets one row more, since the next range may be that much longer.
    const buffer = spare[index]?.byteLength >= length ? spare[index] : allocate(length + stride).buffer;
    return new Uint8Array(buffer, 0, length);
  });
  const beforeWrap = whole.input.subarray(firstRow * stride, (firstRow + rows) * stride);
  input.set(beforeWrap);
  input.set(whole.input.subarray(0, input.length - beforeWrap.length), beforeWrap.length);
  return { ...whole, range, input, firstRow, output };
}
