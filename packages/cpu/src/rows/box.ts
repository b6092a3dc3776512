import { extendedIndex, type BoxPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { boxLineBlur } from './box-line.js';
import { splitEvenly, type BlurContext, type Rows, type Span } from './rows.js';

/** Lines in a strip: eight pixels of 16-bit RGBA fill a cache line. */
const STRIP = 8;
const FIXED_PIXEL = 8;

/** A tall image is blurred in bands of about this many pixels, to bound memory and to share work among workers. */
const BAND_PIXELS = 2 ** 19;

/** A band also blurs the rows within the boxes' reach of it, so thinner bands would repeat too much work. */
const LEAST_BAND_IN_REACHES = 12;

/** Splits a range of rows into bands of nearly equal height. */
export function boxBands(width: number, { start, end }: Span, reach: number): Span[] {
  const height = end - start;
  const bandHeight = Math.max(BAND_PIXELS / width, LEAST_BAND_IN_REACHES * reach);
  return splitEvenly(height, Math.max(Math.round(height / bandHeight), 1), start);
}

/** Blurs the rows and transposes, then does the same again, so that one loop serves both directions. */
export function box(context: BlurContext, input: Rows, passes: BoxPass[]): Rows {
  const { workspace, width, height, range } = context;
  const { kernels } = workspace;
  // Between the two directions, an 8-bit image is stored in 16-bit fixed point and any other image as floats.
  const keepsFloats = context.depth !== 'uint8';
  const keptPixel = keepsFloats ? PIXEL : FIXED_PIXEL;
  const storeTransposed = keepsFloats ? kernels.storeTransposedF32 : kernels.storeTransposed;
  const loadTiledRow = keepsFloats ? kernels.loadTiledRowF32 : kernels.loadTiledRow;
  const [alongX, alongY] = [0, 1].map((axis) => passes.find((pass) => pass.axis === axis));
  const reach = alongY ? alongY.passes * Math.ceil(alongY.radius) : 0;
  const bands = boxBands(width, range, reach);
  const tallest = Math.max(...bands.map(({ start, end }) => end - start));
  const isOneBand = tallest + 2 * reach >= height;
  const overlap = isOneBand ? 0 : reach;
  const longest = isOneBand ? height : tallest + 2 * overlap;

  // An odd number of cache lines, so that the strided writes do not all fall into the same cache sets.
  const columnStride = keptPixel * STRIP * (Math.ceil(longest / STRIP) | 1);
  const columns = workspace.allocate(columnStride * STRIP * Math.ceil(width / STRIP));
  const lineStride = PIXEL * (Math.max(width, longest) + STRIP + 4);
  const strip = workspace.allocateZeroed(STRIP * lineStride);
  const blurRow = boxLineBlur(context, alongX, width);

  function blurBand({ start: top, end }: Span): void {
    const length = end - top + 2 * overlap;
    const blurColumn = boxLineBlur(context, alongY, length);
    for (let first = 0; first < length; first += STRIP) {
      for (let line = 0; line < Math.min(STRIP, length - first); line++) {
        const y = extendedIndex(top - overlap + first + line, height, passes[0].edges[1]);
        const to = strip + line * lineStride;
        if (y < 0) workspace.bytes.fill(0, to, to + PIXEL * width);
        else blurRow((address) => input.write(y, address), to);
      }
      storeTransposed(columns + keptPixel * first, columnStride, strip, lineStride, width);
    }
    for (let first = 0; first < width; first += STRIP) {
      for (let line = 0; line < Math.min(STRIP, width - first); line++) {
        const column = columns + (first + line) * columnStride;
        const to = strip + line * lineStride;
        blurColumn((address) => loadTiledRow(address, column, STRIP * keptPixel, length), to);
      }
      // The strip's eight columns have been read, so their memory is reused for the same pixels in row order.
      storeTransposed(columns + first * columnStride, STRIP * keptPixel, strip, lineStride, length);
    }
  }

  let held: Span = { start: 0, end: 0 };
  function rowStart(y: number): number {
    if (y < held.start || y >= held.end) {
      held = isOneBand ? { start: 0, end: height } : (bands.find(({ end }) => y < end) as Span);
      blurBand(held);
    }
    return columns + STRIP * keptPixel * (y - held.start + overlap);
  }
  return {
    width,
    write: (y, to) => loadTiledRow(to, rowStart(y), STRIP * columnStride, width),
    writeBytes: keepsFloats
      ? undefined
      : (y, to) => kernels.tiledRowToBytes(to, rowStart(y), STRIP * columnStride, width),
  };
}
