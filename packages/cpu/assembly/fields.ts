// Rows of a field: a mask, a sigma map or a share of blur. Such a row holds one f32 from 0 to 1 for each pixel.
import { mix } from './lanes';

/** Reads the premultiplied red of RGBA bytes. Dividing, unlike multiplying by the inverse, makes white exactly 1. */
export function bytesToField(to: usize, bytes: usize, count: usize): void {
  const lowByte = i32x4.splat(255);
  const white = f32x4.splat(255 * 255);
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const pixels = v128.load(bytes + at);
    const product = i16x8.mul(v128.and(pixels, lowByte), i32x4.shr_u(pixels, 24));
    v128.store(to + at, f32x4.div(f32x4.convert_i32x4_s(product), white));
  }
}

/** Loads the value at each of two addresses, and its right neighbour. */
function neighbours(addresses: usize): v128 {
  return v128.load64_lane(load<usize>(addresses, 4), v128.load64_zero(load<usize>(addresses)), 1);
}

/** Each output lies between the value at its entry in `addresses` and the next value, by its entry in `shares`. */
export function stretchField(to: usize, addresses: usize, shares: usize, count: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const first = neighbours(addresses + at);
    const second = neighbours(addresses + at + 8);
    const left = f32x4.shuffle(first, second, 0, 2, 4, 6);
    const right = f32x4.shuffle(first, second, 1, 3, 5, 7);
    v128.store(to + at, mix(left, right, v128.load(shares + at)));
  }
}

export function mixFields(to: usize, upper: usize, lower: usize, share: f32, count: usize): void {
  const shares = f32x4.splat(share);
  for (let at: usize = 0; at < 4 * count; at += 16)
    v128.store(to + at, mix(v128.load(upper + at), v128.load(lower + at), shares));
}

/** Multiplies `values` by (1 − mask) to the power of `exponent`. If `values` is 0, writes the powers themselves. */
export function scaleByBackground(to: usize, values: usize, mask: usize, exponent: i32, count: usize): void {
  const one = f32x4.splat(1);
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const background = f32x4.sub(one, v128.load(mask + at));
    let product = values ? v128.load(values + at) : one;
    for (let power = 0; power < exponent; power++) product = f32x4.mul(product, background);
    v128.store(to + at, product);
  }
}

/** Where a run that begins at `start` ends: a run of values below `limit` if `isBelow`, and otherwise of the others. */
export function endOfRun(values: usize, start: usize, count: usize, limit: f32, isBelow: bool): usize {
  const limits = f32x4.splat(limit);
  const inRun = isBelow ? 0b1111 : 0;
  for (let x = start; x < count; x += 4) {
    const outside = i32x4.bitmask(f32x4.lt(v128.load(values + 4 * x), limits)) ^ inRun;
    if (outside) return min(x + <usize>ctz(outside), count);
  }
  return count;
}
