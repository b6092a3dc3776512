import { allocate, effectOf, MASKED_EXTRA_REACH, sigmaVaries } from '@gpu-blur/math/internal';
import type { Band } from '../band.js';
import { boxBands } from '../rows/box.js';
import { pixelBytesOf } from '../rows/converter.js';
import { splitEvenly, type Span } from '../rows/rows.js';

/** Small enough that a band's buffers stay in cache and are reused; large enough that messages cost little. */
const BAND_PIXELS = 2 ** 21;
const LEAST_BAND_PIXELS = 2 ** 18;

/** An upper bound on how many rows away an output row reads, through kernels and resampling together. */
function rowReach({ options }: Band): number {
  const sigmas = options.method === 'mipmap' || sigmaVaries(options) ? 14 : 8;
  return Math.ceil((sigmas + (options.hasMask ? MASKED_EXTRA_REACH : 0)) * options.sigma[1]) + 16;
}

/** A running sum's rounding depends on its first row, so a box blur is split only where its sums restart anyway. */
function splitBox({ width, range, options }: Band, count: number): Span[] {
  if (options.regions !== undefined) return [range];
  const bands = boxBands(width, range, options.passes * Math.ceil(options.radius[1]));
  return splitEvenly(bands.length, Math.min(count, bands.length)).map(({ start, end }) => ({
    start: bands[start].start,
    end: bands[end - 1].end,
  }));
}

/** The row ranges to give to workers. A blur that reaches across most of the image gains nothing from splitting. */
export function splitRows(whole: Band, workers: number): Span[] {
  const { width, height } = whole;
  // Resizing mostly reads the source, and every worker would need its own copy of the source.
  if (whole.options.resize) return [whole.range];
  // An effect may read any row, so every worker would repeat most of it.
  if (effectOf(whole.options)) return [whole.range];
  const reach = rowReach(whole);
  const useful = Math.floor(Math.min(height / reach, (width * height) / LEAST_BAND_PIXELS));
  // Maps are copied with every band, so a blur with maps gets only one band for each worker.
  const rounds =
    whole.sigmaMap || whole.mask ? 1 : Math.ceil(height / Math.max(BAND_PIXELS / width, 8 * reach) / workers);
  const count = Math.max(Math.min(rounds * workers, useful), 1);
  return whole.options.method === 'box' ? splitBox(whole, count) : splitEvenly(height, count);
}

/** Copies the input rows that `range` needs into a new band, reusing the `spare` buffers if they are large enough. */
export function cutBand(whole: Band, range: Span, spare: ArrayBufferLike[]): Band {
  const { height } = whole;
  const stride = whole.width * pixelBytesOf(whole);
  const reach = rowReach(whole);
  const isAll = range === whole.range;
  const rows = isAll ? height : Math.min(range.end - range.start + 2 * reach, height);
  const firstRow = rows === height ? 0 : (range.start - reach + height) % height;
  const lengths = [rows * stride, isAll ? whole.output.length : (range.end - range.start) * stride];
  const [input, output] = lengths.map((length, index) => {
    // A new buffer gets an extra row, since the next range may be one row longer.
    const buffer = spare[index]?.byteLength >= length ? spare[index] : allocate(length + stride).buffer;
    return new Uint8Array(buffer, 0, length);
  });
  const beforeWrap = whole.input.subarray(firstRow * stride, (firstRow + rows) * stride);
  input.set(beforeWrap);
  input.set(whole.input.subarray(0, input.length - beforeWrap.length), beforeWrap.length);
  return { ...whole, range, input, firstRow, output };
}
