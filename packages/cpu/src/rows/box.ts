import { extendedIndex, type BoxPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { boxLineBlur } from './box-line.js';
import type { Job, Rows } from './rows.js';

/** Lines in a strip: eight pixels of 16-bit RGBA fill a cache line. */
const STRIP = 8;
const SHORT_PIXEL = 8;

/** A tall picture is done in bands of about this many pixels, unless the radius makes their overlap costly. */
const BAND_PIXELS = 2 ** 21;
const LEAST_BAND_TO_OVERLAP = 8;

/** Blurs the rows and transposes, then does the same again, so that one loop serves both directions. */
export function box(job: Job, input: Rows, passes: BoxPass[]): Rows {
  const { workspace, width, height, range } = job;
  const { kernels } = workspace;
  // Between the two directions, bytes are kept in 16 bits and anything deeper as floats.
  const isDeep = job.depth !== 'bytes';
  const keptPixel = isDeep ? PIXEL : SHORT_PIXEL;
  const storeTransposed = isDeep ? kernels.storeDeepTransposed : kernels.storeTransposed;
  const loadTiledRow = isDeep ? kernels.loadDeepTiledRow : kernels.loadTiledRow;
  const [alongX, alongY] = [0, 1].map((axis) => passes.find((pass) => pass.axis === axis));
  const reach = alongY ? alongY.passes * Math.ceil(alongY.radius) : 0;
  const wanted = range.end - range.start;
  const bands = Math.ceil(wanted / Math.max(BAND_PIXELS / width, LEAST_BAND_TO_OVERLAP * reach));
  const whole = Math.ceil(wanted / bands) + 2 * reach >= height;
  const bandHeight = whole ? height : Math.ceil(wanted / bands);
  const overlap = whole ? 0 : reach;
  const length = bandHeight + 2 * overlap;

  // An odd number of cache lines, so that the strided writes do not all fall into the same cache sets.
  const columnStride = keptPixel * STRIP * (Math.ceil(length / STRIP) | 1);
  const columns = workspace.allocate(columnStride * STRIP * Math.ceil(width / STRIP));
  const lineStride = PIXEL * (Math.max(width, length) + STRIP + 4);
  const strip = workspace.allocateZeroed(STRIP * lineStride);
  const blurRow = boxLineBlur(job, alongX, width);
  const blurColumn = boxLineBlur(job, alongY, length);

  function blurBand(top: number): void {
    for (let first = 0; first < length; first += STRIP) {
      for (let line = 0; line < Math.min(STRIP, length - first); line++) {
        // The last band may be short; rows that nobody asked for are not read.
        const index = top - overlap + first + line;
        const y =
          whole || index < range.end + overlap ? extendedIndex(index, height, passes[0].edges[1]) : -1;
        const to = strip + line * lineStride;
        if (y < 0) workspace.bytes.fill(0, to, to + PIXEL * width);
        else blurRow((address) => input.write(y, address), to);
      }
      storeTransposed(columns + keptPixel * first, columnStride, strip, lineStride, width);
    }
    for (let first = 0; first < width; first += STRIP) {
      for (let line = 0; line < Math.min(STRIP, width - first); line++) {
        const column = columns + (first + line) * columnStride;
        blurColumn(
          (address) => loadTiledRow(address, column, STRIP * keptPixel, length),
          strip + line * lineStride,
        );
      }
      // The eight columns have been read, so their place can hold the same pixels row by row.
      storeTransposed(columns + first * columnStride, STRIP * keptPixel, strip, lineStride, length);
    }
  }

  let top = NaN;
  function rowStart(y: number): number {
    if (!(y >= top && y < top + bandHeight)) blurBand((top = whole ? 0 : y));
    return columns + STRIP * keptPixel * (y - top + overlap);
  }
  return {
    width,
    write: (y, to) => loadTiledRow(to, rowStart(y), STRIP * columnStride, width),
    writeBytes: isDeep
      ? undefined
      : (y, to) => kernels.tiledRowToBytes(to, rowStart(y), STRIP * columnStride, width),
  };
}
