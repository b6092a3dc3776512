// Float images, whose channels are independent. `stride` is the size of a stored pixel in bytes.
import { PIXEL } from './lanes';

/** Updates three v128 at `extremes`: each channel's minimum, its maximum, and a flag that is NaN unless all is finite. */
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

/** Computes (value − offset) · scale. `scaling` points to the two v128, offset and scale. */
export function floatsToRow(to: usize, from: usize, count: usize, stride: usize, scaling: usize): void {
  const offset = v128.load(scaling);
  const scale = v128.load(scaling, 16);
  for (const end = to + PIXEL * count; to < end; to += PIXEL, from += stride)
    v128.store(to, f32x4.mul(f32x4.sub(v128.load(from), offset), scale));
}

/** Computes value · scale + offset. Each store overwrites the unused lanes of the previous pixel. */
export function rowToFloats(to: usize, row: usize, count: usize, stride: usize, scaling: usize): void {
  const offset = v128.load(scaling);
  const scale = v128.load(scaling, 16);
  const largest = f32x4.splat(f32.MAX_VALUE);
  for (const end = row + PIXEL * count; row < end; row += PIXEL, to += stride) {
    const pixel = f32x4.add(f32x4.mul(v128.load(row), scale), offset);
    v128.store(to, f32x4.pmax(f32x4.pmin(pixel, largest), f32x4.neg(largest)));
  }
}
