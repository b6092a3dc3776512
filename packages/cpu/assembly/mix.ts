// Per-pixel operations. `factors` and `shares` hold one f32 for each pixel.
import { addProduct, alphaOf, mix, PIXEL } from './lanes';

/** If `row` is 0, scales opaque white, which writes the factors themselves. */
export function scaleRow(to: usize, row: usize, factors: usize, count: usize): void {
  for (let x: usize = 0; x < count; x++) {
    const pixel = row ? v128.load(row + PIXEL * x) : f32x4.splat(255);
    v128.store(to + PIXEL * x, f32x4.mul(pixel, v128.load32_splat(factors + 4 * x)));
  }
}

export function mixRows(to: usize, first: usize, second: usize, shares: usize, count: usize): void {
  for (let x: usize = 0; x < count; x++) {
    v128.store(
      to + PIXEL * x,
      mix(v128.load(first + PIXEL * x), v128.load(second + PIXEL * x), v128.load32_splat(shares + 4 * x)),
    );
  }
}

/** Divides a masked blur by its blurred weights. A trace of the sharp pixel takes over where the weights vanish. */
export function divideByWeights(
  to: usize,
  sharp: usize,
  blurred: usize,
  weights: usize,
  ownWeight: f32,
  count: usize,
): void {
  const own = f32x4.splat(ownWeight);
  for (let at: usize = 0; at < PIXEL * count; at += PIXEL) {
    const total = addProduct(own, alphaOf(v128.load(weights + at)), f32x4.splat(1.0 / 255));
    v128.store(to + at, f32x4.div(addProduct(v128.load(blurred + at), v128.load(sharp + at), own), total));
  }
}

/** Keeps alpha within 0..255, and colours within 0..alpha. */
export function clampRow(row: usize, count: usize): void {
  for (const end = row + PIXEL * count; row < end; row += PIXEL) {
    const pixel = v128.load(row);
    const ceiling = f32x4.pmin(alphaOf(pixel), f32x4.splat(255));
    v128.store(row, f32x4.pmax(f32x4.pmin(pixel, ceiling), f32x4.splat(0)));
  }
}
