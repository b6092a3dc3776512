// Weighted sums, which serve both axes. A tap is a byte offset (i32) and a weight (f32).
import { straightBytes } from './to-bytes';
import { addProduct, highFloats, lowFloats, PIXEL } from './lanes';

const TAP: usize = 8;

/** Sums eight pixels at once, so that they share each weight's load and hide the latency of the additions. */
function sumEight(
  to: usize,
  toStride: usize,
  from: usize,
  stride: usize,
  taps: usize,
  tapsEnd: usize,
  asBytes: bool,
): void {
  let at = from + load<usize>(taps);
  let weight = v128.load32_splat(taps, 4);
  let a = f32x4.mul(v128.load(at), weight);
  let b = f32x4.mul(v128.load(at + stride), weight);
  let c = f32x4.mul(v128.load(at + 2 * stride), weight);
  let d = f32x4.mul(v128.load(at + 3 * stride), weight);
  let e = f32x4.mul(v128.load(at + 4 * stride), weight);
  let f = f32x4.mul(v128.load(at + 5 * stride), weight);
  let g = f32x4.mul(v128.load(at + 6 * stride), weight);
  let h = f32x4.mul(v128.load(at + 7 * stride), weight);
  for (taps += TAP; taps < tapsEnd; taps += TAP) {
    at = from + load<usize>(taps);
    weight = v128.load32_splat(taps, 4);
    a = addProduct(a, v128.load(at), weight);
    b = addProduct(b, v128.load(at + stride), weight);
    c = addProduct(c, v128.load(at + 2 * stride), weight);
    d = addProduct(d, v128.load(at + 3 * stride), weight);
    e = addProduct(e, v128.load(at + 4 * stride), weight);
    f = addProduct(f, v128.load(at + 5 * stride), weight);
    g = addProduct(g, v128.load(at + 6 * stride), weight);
    h = addProduct(h, v128.load(at + 7 * stride), weight);
  }
  if (asBytes) {
    v128.store(to, straightBytes(a, b, c, d));
    v128.store(to, straightBytes(e, f, g, h), 16);
    return;
  }
  v128.store(to, a);
  v128.store(to + toStride, b);
  v128.store(to + 2 * toStride, c);
  v128.store(to + 3 * toStride, d);
  v128.store(to + 4 * toStride, e);
  v128.store(to + 5 * toStride, f);
  v128.store(to + 6 * toStride, g);
  v128.store(to + 7 * toStride, h);
}

/** The vertical filter. Each tap's offset is the address of a row. */
export function sumRows(to: usize, count: usize, taps: usize, tapCount: usize): void {
  for (let x: usize = 0; x < PIXEL * count; x += 8 * PIXEL)
    sumEight(to + x, PIXEL, x, PIXEL, taps, taps + TAP * tapCount, false);
}

/** Fuses `sumRows` with the case of `rowToBytes` that has no sRGB curve or dither, to save a trip through memory. */
export function sumRowsToBytes(to: usize, count: usize, taps: usize, tapCount: usize): void {
  for (let x: usize = 0; x < count; x += 8)
    sumEight(to + 4 * x, 0, PIXEL * x, PIXEL, taps, taps + TAP * tapCount, true);
}

/** Like `sumRows`, but reads opaque bytes and sums in 16 bits. The weights are i32, and add up to at most 256. */
export function sumBytes(to: usize, count: usize, taps: usize, tapCount: usize): void {
  const scale = f32x4.splat(1.0 / 256);
  for (let x: usize = 0; x < 4 * count; x += 32, to += 8 * PIXEL) {
    let a = i16x8.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let tap = taps; tap < taps + TAP * tapCount; tap += TAP) {
      const at = x + load<usize>(tap);
      const weight = v128.load16_splat(tap, 4);
      a = i16x8.add(a, i16x8.mul(v128.load8x8_u(at), weight));
      b = i16x8.add(b, i16x8.mul(v128.load8x8_u(at, 8), weight));
      c = i16x8.add(c, i16x8.mul(v128.load8x8_u(at, 16), weight));
      d = i16x8.add(d, i16x8.mul(v128.load8x8_u(at, 24), weight));
    }
    storeScaled(to, a, scale);
    storeScaled(to + 2 * PIXEL, b, scale);
    storeScaled(to + 4 * PIXEL, c, scale);
    storeScaled(to + 6 * PIXEL, d, scale);
  }
}

function storeScaled(to: usize, words: v128, scale: v128): void {
  v128.store(to, f32x4.mul(lowFloats(words), scale));
  v128.store(to, f32x4.mul(highFloats(words), scale), 16);
}

/**
 * The horizontal filter. A run describes evenly spaced outputs that share their weights: five i32 (first output,
 * output stride, input stride, count, tap count), followed by the taps.
 */
export function filterRow(toRow: usize, fromRow: usize, runs: usize, runsEnd: usize): void {
  while (runs < runsEnd) {
    let to = toRow + load<usize>(runs);
    let from = fromRow;
    const toStride = load<usize>(runs, 4);
    const stride = load<usize>(runs, 8);
    let count = load<usize>(runs, 12);
    const taps = runs + 20;
    runs = taps + TAP * load<usize>(runs, 16);
    for (; count >= 8; count -= 8, to += 8 * toStride, from += 8 * stride) {
      // A constant stride is folded into the load instructions, which frees registers for the sums.
      if (stride == PIXEL) sumEight(to, toStride, from, PIXEL, taps, runs, false);
      else if (stride == 2 * PIXEL) sumEight(to, toStride, from, 2 * PIXEL, taps, runs, false);
      else if (stride == 3 * PIXEL) sumEight(to, toStride, from, 3 * PIXEL, taps, runs, false);
      else if (stride == 5 * PIXEL) sumEight(to, toStride, from, 5 * PIXEL, taps, runs, false);
      else sumEight(to, toStride, from, stride, taps, runs, false);
    }
    for (; count > 0; count--, to += toStride, from += stride) {
      let sum = f32x4.splat(0);
      for (let tap = taps; tap < runs; tap += TAP)
        sum = addProduct(sum, v128.load(from + load<usize>(tap)), v128.load32_splat(tap, 4));
      v128.store(to, sum);
    }
  }
}
