// The fractional moving average. Between the two directions, pixels are 4 × u16 in column-major order.
import { addProduct, lowFloats, highFloats, PIXEL, rounded } from './lanes';

const SHORT_SCALE: f32 = 257;

/**
 * One box over one line. The caller describes the endless line as spans of i32, in which addresses move
 * evenly, so the loop has no edge cases and no padding.
 *
 * `start`: (offset, stride, count, f32 times) for the first window, ended by a count of 0.
 * `spans`: (head offset, head stride, tail offset, tail stride, count), ended by a count of 0. The head is
 * the pixel just past the window, the tail its first pixel. `beforeTail` is the offset of the pixel before that.
 */
export function boxLine(to: usize, line: usize, start: usize, spans: usize, beforeTail: usize, radius: f32): void {
  const whole = f32x4.splat(1 / (2 * radius + 1));
  const ends = f32x4.mul(whole, f32x4.splat(radius - floor(radius)));
  let sum = f32x4.splat(0);
  for (; load<i32>(start, 8); start += 16) {
    sum = addProduct(sum, sumSpan(line + load<usize>(start), load<usize>(start, 4), load<i32>(start, 8)), v128.load32_splat(start, 12));
  }
  let left = v128.load(line + beforeTail);
  for (; load<i32>(spans, 16); spans += 20) {
    let head = line + load<usize>(spans);
    let tail = line + load<usize>(spans, 8);
    const headStride = load<usize>(spans, 4);
    const tailStride = load<usize>(spans, 12);
    for (const end = to + PIXEL * load<usize>(spans, 16); to < end; to += PIXEL, head += headStride, tail += tailStride) {
      const right = v128.load(head);
      v128.store(to, addProduct(f32x4.mul(sum, whole), f32x4.add(left, right), ends));
      left = v128.load(tail);
      sum = f32x4.add(sum, f32x4.sub(right, left));
    }
  }
}

function sumSpan(at: usize, stride: usize, count: i32): v128 {
  let even = f32x4.splat(0);
  let odd = even;
  for (; count >= 2; count -= 2, at += 2 * stride) {
    even = f32x4.add(even, v128.load(at));
    odd = f32x4.add(odd, v128.load(at + stride));
  }
  return f32x4.add(even, count ? f32x4.add(odd, v128.load(at)) : odd);
}

function twoAsShorts(first: usize, stride: usize): v128 {
  const scale = f32x4.splat(SHORT_SCALE);
  return i16x8.narrow_i32x4_u(rounded(f32x4.mul(v128.load(first), scale)), rounded(f32x4.mul(v128.load(first + stride), scale)));
}

/** Writes a strip of eight lines transposed: one whole cache line for each position. */
export function storeTransposed(to: usize, toStride: usize, strip: usize, lineStride: usize, count: usize): void {
  for (const end = strip + PIXEL * count; strip < end; strip += PIXEL, to += toStride) {
    v128.store(to, twoAsShorts(strip, lineStride));
    v128.store(to, twoAsShorts(strip + 2 * lineStride, lineStride), 16);
    v128.store(to, twoAsShorts(strip + 4 * lineStride, lineStride), 32);
    v128.store(to, twoAsShorts(strip + 6 * lineStride, lineStride), 48);
  }
}

function loadTwo(to: usize, shorts: v128): void {
  const scale = f32x4.splat(1 / SHORT_SCALE);
  v128.store(to, f32x4.mul(lowFloats(shorts), scale));
  v128.store(to, f32x4.mul(highFloats(shorts), scale), 16);
}

/** Reads a row that lies in pieces of eight pixels, `stride` bytes apart. */
export function loadTiledRow(to: usize, from: usize, stride: usize, count: usize): void {
  for (const end = to + PIXEL * count; to < end; to += 8 * PIXEL, from += stride) {
    loadTwo(to, v128.load(from));
    loadTwo(to + 2 * PIXEL, v128.load(from, 16));
    loadTwo(to + 4 * PIXEL, v128.load(from, 32));
    loadTwo(to + 6 * PIXEL, v128.load(from, 48));
  }
}
