// A Gaussian whose sigma varies by pixel, as gather.glsl of @gpu-blur/webgl computes it.
import {
  endOfEqual,
  LEVEL,
  loadFirst,
  MIDDLE_ROW,
  MIDDLES,
  weighColumns,
  weighRows,
  WEIGHTS_X,
  WEIGHTS_Y,
} from './gather-levels';
import { gatherEvenRun } from './gather-lines';
import { MIDDLE, NORMALISER, PAIRS } from './gather-weights';
import { addProduct, PIXEL } from './lanes';

/** From this many pixels of one sigma on, summing each column once costs less than a gather for each pixel. */
const LEAST_EVEN_RUN: usize = 8;

function pairAt(texels: usize, first: v128, second: v128): v128 {
  return addProduct(f32x4.mul(v128.load(texels), first), v128.load(texels + PIXEL), second);
}

/**
 * Sums from one to four pairs of columns, from byte offset `column` on, over all of a pixel's rows. `pairs` is a
 * constant wherever this function is inlined, so the columns' weights stay in registers.
 */
function sumBlock(level: usize, lane: usize, column: usize, weights: usize, pairs: i32): v128 {
  const a = v128.load32_splat(weights);
  const b = v128.load32_splat(weights + 16);
  const c = v128.load32_splat(weights + 32);
  const d = v128.load32_splat(weights + 48);
  const e = v128.load32_splat(weights + 64);
  const f = v128.load32_splat(weights + 80);
  const g = v128.load32_splat(weights + 96);
  const h = v128.load32_splat(weights + 112);
  const pairsY = load<usize>(WEIGHTS_Y + PAIRS + lane);
  let rowWeight = WEIGHTS_Y + MIDDLE + lane - 16 * pairsY;
  let row = level + MIDDLE_ROW - 4 * pairsY;
  const end = row + 8 * pairsY;
  let sum = f32x4.splat(0);
  do {
    const texels = load<usize>(row) + column;
    let line = pairAt(texels, a, b);
    if (pairs > 1) line = f32x4.add(line, pairAt(texels + 2 * PIXEL, c, d));
    if (pairs > 2) line = f32x4.add(line, pairAt(texels + 4 * PIXEL, e, f));
    if (pairs > 3) line = f32x4.add(line, pairAt(texels + 6 * PIXEL, g, h));
    sum = addProduct(sum, line, v128.load32_splat(rowWeight));
    rowWeight += 16;
    row += 4;
  } while (row < end);
  return sum;
}

/** `lane` is the byte offset of the pixel's lane in the weights. */
function gatherPixel(level: usize, lane: usize): v128 {
  let pairs = load<i32>(WEIGHTS_X + PAIRS + lane);
  let column = load<usize>(MIDDLES + lane) - PIXEL * pairs;
  let weights = WEIGHTS_X + MIDDLE + lane - 16 * pairs;
  let sum = f32x4.splat(0);
  for (; pairs >= 4; pairs -= 4, column += 8 * PIXEL, weights += 8 * 16)
    sum = f32x4.add(sum, sumBlock(level, lane, column, weights, 4));
  if (pairs == 3) sum = f32x4.add(sum, sumBlock(level, lane, column, weights, 3));
  else if (pairs == 2) sum = f32x4.add(sum, sumBlock(level, lane, column, weights, 2));
  else if (pairs == 1) sum = f32x4.add(sum, sumBlock(level, lane, column, weights, 1));
  sum = f32x4.mul(sum, v128.load32_splat(WEIGHTS_X + NORMALISER + lane));
  return f32x4.mul(sum, v128.load32_splat(WEIGHTS_Y + NORMALISER + lane));
}

/** `strengths`, `reaches` and `choices` have an entry for each pixel. `columns` has room for a row of any level. */
export function gatherRow(
  to: usize,
  count: usize,
  strengths: usize,
  reaches: usize,
  choices: usize,
  pass: usize,
  levels: usize,
  columns: usize,
): void {
  let x: usize = 0;
  while (x < count) {
    const level = levels + LEVEL * load<usize>(choices + 4 * x);
    const levelEnd = endOfEqual(choices, choices, x, count);
    while (x < levelEnd) {
      const evenEnd = endOfEqual(strengths, reaches, x, levelEnd);
      if (evenEnd - x >= LEAST_EVEN_RUN) {
        const strength = v128.load32_splat(strengths + 4 * x);
        gatherEvenRun(to, x, evenEnd, strength, v128.load32_splat(reaches + 4 * x), pass, level, columns);
        x = evenEnd;
        continue;
      }
      const lanes = min<usize>(levelEnd - x, 4);
      const strength = loadFirst(strengths + 4 * x, lanes);
      const reach = loadFirst(reaches + 4 * x, lanes);
      weighRows(pass, level, strength, reach);
      weighColumns(pass, level, x, strength, reach);
      for (let lane: usize = 0; lane < 4 * lanes; lane += 4, x++)
        v128.store(to + PIXEL * x, gatherPixel(level, lane));
    }
  }
}
