// Where sigma is constant along one axis, a gather is separable: it sums along the other axis first, and all the pixels
// of a line share those sums. These kernels write up to three pixels past `end`, so runs go from left to right.
import {
  loadFirst,
  MIDDLE_ROW,
  middleOffsetsOf,
  MIDDLES,
  SCALE,
  weighColumns,
  weighRows,
  WEIGHTS_X,
  WEIGHTS_Y,
} from './gather-levels';
import { MIDDLE, MOST_PAIRS, NORMALISER } from './gather-weights';
import { addProduct, PIXEL } from './lanes';

function storeNormalised(to: usize, a: v128, b: v128, c: v128, d: v128, weights: usize): void {
  v128.store(to, f32x4.mul(a, v128.load32_splat(weights + NORMALISER)));
  v128.store(to, f32x4.mul(b, v128.load32_splat(weights + NORMALISER, 4)), 16);
  v128.store(to, f32x4.mul(c, v128.load32_splat(weights + NORMALISER, 8)), 32);
  v128.store(to, f32x4.mul(d, v128.load32_splat(weights + NORMALISER, 12)), 48);
}

/** Sums four neighbouring columns of a level's rows, from byte offset `column` on, by `WEIGHTS_Y`. */
function sumDown(to: usize, level: usize, column: usize): void {
  const pairs = load<usize>(WEIGHTS_Y + MOST_PAIRS);
  const end = level + MIDDLE_ROW + 4 * pairs;
  let weights = WEIGHTS_Y + MIDDLE - 16 * pairs;
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let row = end - 8 * pairs; row < end; row += 4, weights += 16) {
    const texels = load<usize>(row) + column;
    a = addProduct(a, v128.load(texels), v128.load32_splat(weights));
    b = addProduct(b, v128.load(texels, 16), v128.load32_splat(weights, 4));
    c = addProduct(c, v128.load(texels, 32), v128.load32_splat(weights, 8));
    d = addProduct(d, v128.load(texels, 48), v128.load32_splat(weights, 12));
  }
  storeNormalised(to, a, b, c, d, WEIGHTS_Y);
}

/** Sums the texels of one row around each of the four `MIDDLES`, by `WEIGHTS_X`. */
function sumAcross(to: usize, row: usize): void {
  const pairs = load<usize>(WEIGHTS_X + MOST_PAIRS);
  const first = row - PIXEL * pairs;
  const fromA = first + load<usize>(MIDDLES);
  const fromB = first + load<usize>(MIDDLES, 4);
  const fromC = first + load<usize>(MIDDLES, 8);
  const fromD = first + load<usize>(MIDDLES, 12);
  const weights = WEIGHTS_X + MIDDLE - 16 * pairs;
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let tap: usize = 0; tap < 32 * pairs; tap += 16) {
    a = addProduct(a, v128.load(fromA + tap), v128.load32_splat(weights + tap));
    b = addProduct(b, v128.load(fromB + tap), v128.load32_splat(weights + tap, 4));
    c = addProduct(c, v128.load(fromC + tap), v128.load32_splat(weights + tap, 8));
    d = addProduct(d, v128.load(fromD + tap), v128.load32_splat(weights + tap, 12));
  }
  storeNormalised(to, a, b, c, d, WEIGHTS_X);
}

/** Gathers a run of pixels that have one strength and one reach. `columns` has room for a row of the level. */
export function gatherEvenRun(
  to: usize,
  start: usize,
  end: usize,
  strength: v128,
  reach: v128,
  pass: usize,
  level: usize,
  columns: usize,
): void {
  weighRows(pass, level, strength, reach);
  weighColumns(pass, level, start, strength, reach);
  const margin = PIXEL * load<usize>(WEIGHTS_X + MOST_PAIRS);
  const columnsEnd = <usize>i32x4.extract_lane(middleOffsetsOf(level, end - 1), 0) + margin;
  for (let column = load<usize>(MIDDLES) - margin; column < columnsEnd; column += 4 * PIXEL)
    sumDown(columns + column, level, column);
  // At full size every pixel lies alike among the texels, so all have the same weights.
  const isFullSize = load<f32>(level + SCALE) == 1;
  for (let x = start; x < end; x += 4) {
    if (isFullSize) v128.store(MIDDLES, middleOffsetsOf(level, x));
    else weighColumns(pass, level, x, strength, reach);
    sumAcross(to + PIXEL * x, columns);
  }
}

/** Blurs one row of a level along x, by each pixel's strength, onto the pixels from `start` to `end`. */
export function gatherAlongX(
  to: usize,
  start: usize,
  end: usize,
  strengths: usize,
  reach: f32,
  pass: usize,
  level: usize,
  row: usize,
): void {
  for (let x = start; x < end; x += 4) {
    weighColumns(pass, level, x, loadFirst(strengths + 4 * x, end - x), f32x4.splat(reach));
    sumAcross(to + PIXEL * x, row);
  }
}

/** Blurs along y by each pixel's strength. The level's rows must have come from `gatherAlongX`. */
export function gatherAlongY(
  to: usize,
  start: usize,
  end: usize,
  strengths: usize,
  reach: f32,
  pass: usize,
  level: usize,
): void {
  for (let x = start; x < end; x += 4) {
    weighRows(pass, level, loadFirst(strengths + 4 * x, end - x), f32x4.splat(reach));
    sumDown(to + PIXEL * x, level, PIXEL * x);
  }
}
