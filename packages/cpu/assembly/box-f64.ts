// The box blur for float and 16-bit images. The running sum is f64, because an f32 sum would drift along the line.
import { PIXEL } from './lanes';

/** Loads two of a pixel's channels as f64. */
function pairAt(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

function initialSum(line: usize, firstSum: usize): v128 {
  let sum = f64x2.splat(0);
  for (; load<i32>(firstSum, 8); firstSum += 16) {
    let run = f64x2.splat(0);
    let at = line + load<usize>(firstSum);
    for (let count = load<i32>(firstSum, 8); count > 0; count--, at += load<usize>(firstSum, 4))
      run = f64x2.add(run, pairAt(at));
    sum = f64x2.add(sum, f64x2.mul(run, f64x2.splat(<f64>load<f32>(firstSum, 12))));
  }
  return sum;
}

function slidePair(
  to: usize,
  line: usize,
  firstSum: usize,
  runs: usize,
  beforeTail: usize,
  radius: f64,
): void {
  const whole = f64x2.splat(1 / (2 * radius + 1));
  const ends = f64x2.splat(radius - floor(radius));
  let sum = initialSum(line, firstSum);
  let left = pairAt(line + beforeTail);
  for (; load<i32>(runs, 16); runs += 20) {
    let head = line + load<usize>(runs);
    let tail = line + load<usize>(runs, 8);
    const headStride = load<usize>(runs, 4);
    const tailStride = load<usize>(runs, 12);
    const end = to + PIXEL * load<usize>(runs, 16);
    for (; to < end; to += PIXEL, head += headStride, tail += tailStride) {
      const right = pairAt(head);
      const mean = f64x2.mul(f64x2.add(sum, f64x2.mul(f64x2.add(left, right), ends)), whole);
      v128.store64_lane(to, f32x4.demote_f64x2_zero(mean), 0);
      left = pairAt(tail);
      sum = f64x2.add(sum, f64x2.sub(right, left));
    }
  }
}

/** Like `boxLine`, but sums in f64. */
export function boxLineF64(
  to: usize,
  line: usize,
  firstSum: usize,
  runs: usize,
  beforeTail: usize,
  radius: f64,
): void {
  slidePair(to, line, firstSum, runs, beforeTail, radius);
  slidePair(to + 8, line + 8, firstSum, runs, beforeTail, radius);
}

/** Like `storeTransposed`, but stores f32 instead of 16-bit fixed point. */
export function storeTransposedF32(
  to: usize,
  toStride: usize,
  strip: usize,
  lineStride: usize,
  count: usize,
): void {
  for (const end = strip + PIXEL * count; strip < end; strip += PIXEL, to += toStride) {
    for (let line: usize = 0; line < 8; line++)
      v128.store(to + PIXEL * line, v128.load(strip + line * lineStride));
  }
}

/** Like `loadTiledRow`, but reads f32. */
export function loadTiledRowF32(to: usize, from: usize, stride: usize, count: usize): void {
  for (const end = to + PIXEL * count; to < end; to += 8 * PIXEL, from += stride) {
    for (let at: usize = 0; at < 8 * PIXEL; at += PIXEL) v128.store(to + at, v128.load(from + at));
  }
}
