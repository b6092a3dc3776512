// Two opaque rows interleaved as 16-bit pairs, so that one multiply-add takes two taps.
import { PIXEL } from './lanes';

export function interleaveRows(to: usize, upper: usize, lower: usize, count: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16, to += 4 * PIXEL) {
    const a = v128.load(upper + at);
    const b = v128.load(lower + at);
    const left = i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const right = i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    v128.store(to, i16x8.extend_low_i8x16_u(left));
    v128.store(to, i16x8.extend_high_i8x16_u(left), 16);
    v128.store(to, i16x8.extend_low_i8x16_u(right), 32);
    v128.store(to, i16x8.extend_high_i8x16_u(right), 48);
  }
}

function addPair(sum: v128, at: usize, weights: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(v128.load(at), weights));
}

/** A tap is the address of a pair of rows (i32) and their weights (2 × i16). */
export function sumPairs(to: usize, count: usize, taps: usize, tapCount: usize, scale: f32): void {
  const scales = f32x4.splat(scale);
  for (let x: usize = 0; x < PIXEL * count; x += 6 * PIXEL) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    for (let tap = taps; tap < taps + 8 * tapCount; tap += 8) {
      const at = x + load<usize>(tap);
      const weights = v128.load32_splat(tap, 4);
      a = addPair(a, at, weights);
      b = addPair(b, at + 16, weights);
      c = addPair(c, at + 32, weights);
      d = addPair(d, at + 48, weights);
      e = addPair(e, at + 64, weights);
      f = addPair(f, at + 80, weights);
    }
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(a), scales));
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(b), scales), 16);
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(c), scales), 32);
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(d), scales), 48);
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(e), scales), 64);
    v128.store(to + x, f32x4.mul(f32x4.convert_i32x4_s(f), scales), 80);
  }
}
