// Fields of floats, whose channels are independent. `stride` is the bytes in one of their pixels.
import { PIXEL } from './lanes';

/** `extremes` is three v128: the least and the most of each channel so far, and 0 unless a value was not finite. */
export function widenExtremes(extremes: usize, from: usize, count: usize, stride: usize): void {
  let least = v128.load(extremes);
  let most = v128.load(extremes, 16);
  let zero = v128.load(extremes, 32);
  for (const end = from + stride * count; from < end; from += stride) {
    const pixel = v128.load(from);
    least = f32x4.pmin(least, pixel);
    most = f32x4.pmax(most, pixel);
    zero = v128.or(zero, f32x4.sub(pixel, pixel));
  }
  v128.store(extremes, least);
  v128.store(extremes, most, 16);
  v128.store(extremes, zero, 32);
}

/** `scaling` is two v128: what to take off, and what to multiply by then. */
export function decodeFloats(to: usize, from: usize, count: usize, stride: usize, scaling: usize): void {
  const offset = v128.load(scaling);
  const scale = v128.load(scaling, 16);
  for (const end = to + PIXEL * count; to < end; to += PIXEL, from += stride)
    v128.store(to, f32x4.mul(f32x4.sub(v128.load(from), offset), scale));
}

/** `scaling` is two v128: what to add, after multiplying by the second. Each pixel overwrites the last one's spare lanes. */
export function encodeFloats(to: usize, row: usize, count: usize, stride: usize, scaling: usize): void {
  const offset = v128.load(scaling);
  const scale = v128.load(scaling, 16);
  const largest = f32x4.splat(f32.MAX_VALUE);
  for (const end = row + PIXEL * count; row < end; row += PIXEL, to += stride) {
    const pixel = f32x4.add(f32x4.mul(v128.load(row), scale), offset);
    v128.store(to, f32x4.pmax(f32x4.pmin(pixel, largest), f32x4.neg(largest)));
  }
}
