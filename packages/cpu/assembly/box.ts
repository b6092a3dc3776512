// The fractional moving average. Between the two directions, pixels are 4 × u16 in column-major order.
import { straightBytes } from './to-bytes';
import { addProduct, areOpaque, highFloats, lowFloats, PIXEL } from './lanes';

const FIXED_SCALE: f32 = 256;

/**
 * Runs one box pass over one line. The caller describes the edge-extended line with two tables of runs, in which
 * addresses advance by a constant stride, so the loop needs no edge cases or padding. A count of 0 ends a table.
 *
 * `firstSum`: (offset, stride, count, f32 repeats) for the first sum.
 * `runs`: (head offset, head stride, tail offset, tail stride, count). The head is the pixel just past the box, and
 * the tail is the box's first pixel. `beforeTail` is the offset of the pixel before the first tail.
 */
export function boxLine(
  to: usize,
  line: usize,
  firstSum: usize,
  runs: usize,
  beforeTail: usize,
  radius: f32,
): void {
  const whole = f32x4.splat(1 / (2 * radius + 1));
  const ends = f32x4.mul(whole, f32x4.splat(radius - floor(radius)));
  let sum = f32x4.splat(0);
  for (; load<i32>(firstSum, 8); firstSum += 16) {
    sum = addProduct(
      sum,
      sumRun(line + load<usize>(firstSum), load<usize>(firstSum, 4), load<i32>(firstSum, 8)),
      v128.load32_splat(firstSum, 12),
    );
  }
  let left = v128.load(line + beforeTail);
  for (; load<i32>(runs, 16); runs += 20) {
    let head = line + load<usize>(runs);
    let tail = line + load<usize>(runs, 8);
    const headStride = load<usize>(runs, 4);
    const tailStride = load<usize>(runs, 12);
    const end = to + PIXEL * load<usize>(runs, 16);
    // Unrolled by four, which shortens the chain of dependent additions.
    for (; to + 4 * PIXEL <= end; to += 4 * PIXEL, head += 4 * headStride, tail += 4 * tailStride) {
      const right0 = v128.load(head);
      const left1 = v128.load(tail);
      const right1 = v128.load(head + headStride);
      const left2 = v128.load(tail + tailStride);
      const right2 = v128.load(head + 2 * headStride);
      const left3 = v128.load(tail + 2 * tailStride);
      const right3 = v128.load(head + 3 * headStride);
      const sum1 = f32x4.add(sum, f32x4.sub(right0, left1));
      const sum2 = f32x4.add(sum1, f32x4.sub(right1, left2));
      const sum3 = f32x4.add(sum2, f32x4.sub(right2, left3));
      v128.store(to, addProduct(f32x4.mul(sum, whole), f32x4.add(left, right0), ends));
      v128.store(to, addProduct(f32x4.mul(sum1, whole), f32x4.add(left1, right1), ends), 16);
      v128.store(to, addProduct(f32x4.mul(sum2, whole), f32x4.add(left2, right2), ends), 32);
      v128.store(to, addProduct(f32x4.mul(sum3, whole), f32x4.add(left3, right3), ends), 48);
      left = v128.load(tail + 3 * tailStride);
      sum = f32x4.add(sum3, f32x4.sub(right3, left));
    }
    for (; to < end; to += PIXEL, head += headStride, tail += tailStride) {
      const right = v128.load(head);
      v128.store(to, addProduct(f32x4.mul(sum, whole), f32x4.add(left, right), ends));
      left = v128.load(tail);
      sum = f32x4.add(sum, f32x4.sub(right, left));
    }
  }
}

function sumRun(at: usize, stride: usize, count: i32): v128 {
  let even = f32x4.splat(0);
  let odd = even;
  for (; count >= 2; count -= 2, at += 2 * stride) {
    even = f32x4.add(even, v128.load(at));
    odd = f32x4.add(odd, v128.load(at + stride));
  }
  return f32x4.add(even, count ? f32x4.add(odd, v128.load(at)) : odd);
}

function twoAsFixed(first: usize, stride: usize): v128 {
  // At this magnitude a float's last bit is worth 1/256, so one addition both scales and rounds.
  const magic = f32x4.splat(49152);
  return i16x8.narrow_i32x4_u(
    i32x4.sub(f32x4.add(v128.load(first), magic), magic),
    i32x4.sub(f32x4.add(v128.load(first + stride), magic), magic),
  );
}

/** Writes a strip of eight lines transposed: one whole cache line for each position. */
export function storeTransposed(
  to: usize,
  toStride: usize,
  strip: usize,
  lineStride: usize,
  count: usize,
): void {
  for (const end = strip + PIXEL * count; strip < end; strip += PIXEL, to += toStride) {
    v128.store(to, twoAsFixed(strip, lineStride));
    v128.store(to, twoAsFixed(strip + 2 * lineStride, lineStride), 16);
    v128.store(to, twoAsFixed(strip + 4 * lineStride, lineStride), 32);
    v128.store(to, twoAsFixed(strip + 6 * lineStride, lineStride), 48);
  }
}

function loadTwo(to: usize, words: v128): void {
  const scale = f32x4.splat(1 / FIXED_SCALE);
  v128.store(to, f32x4.mul(lowFloats(words), scale));
  v128.store(to, f32x4.mul(highFloats(words), scale), 16);
}

/** Reads a row that is stored in tiles of eight pixels, `stride` bytes apart. */
export function loadTiledRow(to: usize, from: usize, stride: usize, count: usize): void {
  for (const end = to + PIXEL * count; to < end; to += 8 * PIXEL, from += stride) {
    loadTwo(to, v128.load(from));
    loadTwo(to + 2 * PIXEL, v128.load(from, 16));
    loadTwo(to + 4 * PIXEL, v128.load(from, 32));
    loadTwo(to + 6 * PIXEL, v128.load(from, 48));
  }
}

function fourAsBytes(from: usize): v128 {
  const first = v128.load(from);
  const second = v128.load(from, 16);
  const half = i16x8.splat(128);
  const bytes = i8x16.narrow_i16x8_u(
    i16x8.shr_u(i16x8.add_sat_u(first, half), 8),
    i16x8.shr_u(i16x8.add_sat_u(second, half), 8),
  );
  if (areOpaque(bytes)) return bytes;
  const scale = f32x4.splat(1 / FIXED_SCALE);
  return straightBytes(
    f32x4.mul(lowFloats(first), scale),
    f32x4.mul(highFloats(first), scale),
    f32x4.mul(lowFloats(second), scale),
    f32x4.mul(highFloats(second), scale),
  );
}

/** Fuses `loadTiledRow` with the case of `rowToBytes` that has no sRGB curve or dither. */
export function tiledRowToBytes(to: usize, from: usize, stride: usize, count: usize): void {
  for (const end = to + 4 * count; to < end; to += 32, from += stride) {
    v128.store(to, fourAsBytes(from));
    v128.store(to, fourAsBytes(from + 32), 16);
  }
}
