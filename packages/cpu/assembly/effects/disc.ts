import { addProduct, PIXEL } from '../lanes';

/** Writes the `count` + 1 sums before each pixel of a row, as integers in units of 1 / `scale`. They wrap around at 2³². */
export function prefixSumRow(to: usize, row: usize, count: usize, scale: f32): void {
  let sum = i32x4.splat(0);
  v128.store(to, sum);
  for (let at: usize = 0; at < PIXEL * count; at += PIXEL) {
    const scaled = addProduct(f32x4.splat(0.5), v128.load(row + at), f32x4.splat(scale));
    sum = i32x4.add(sum, i32x4.trunc_sat_f32x4_s(scaled));
    v128.store(to + at, sum, 16);
  }
}

/**
 * Adds one run of a disc to a row. `above` and `below` point into two rows of prefix sums, at the start of the first
 * pixel's run, which is `length` pixels long.
 */
export function discRow(
  to: usize,
  count: usize,
  above: usize,
  below: usize,
  length: usize,
  weight: f32,
): void {
  const toEnd = PIXEL * length;
  for (let at: usize = 0; at < PIXEL * count; at += PIXEL) {
    const upper = i32x4.sub(v128.load(above + at + toEnd), v128.load(above + at));
    const lower = i32x4.sub(v128.load(below + at + toEnd), v128.load(below + at));
    const both = f32x4.convert_i32x4_s(i32x4.add(upper, lower));
    v128.store(to + at, addProduct(v128.load(to + at), both, f32x4.splat(weight)));
  }
}
