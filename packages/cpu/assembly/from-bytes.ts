import { areOpaque, highFloats, lowFloats, PIXEL, premultiplied } from './lanes';

export function isOpaque(bytes: usize, count: usize): bool {
  // Fill the overrun past the row with opaque pixels, so that the loop needs no remainder.
  const end = bytes + 4 * count;
  let all = i32x4.splat(-1);
  v128.store(end, all);
  v128.store(end, all, 16);
  for (; bytes < end; bytes += 32) all = v128.and(all, v128.and(v128.load(bytes), v128.load(bytes, 16)));
  return areOpaque(all);
}

/** Grey or RGB to RGBA. */
export function expandChannels(to: usize, from: usize, count: usize, channels: usize): void {
  const order =
    channels == 3
      ? i8x16(0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9, 10, 11, 0)
      : i8x16(0, 0, 0, 0, 1, 1, 1, 0, 2, 2, 2, 0, 3, 3, 3, 0);
  for (const end = to + 4 * count; to < end; to += 16, from += 4 * channels) {
    v128.store(to, v128.or(i8x16.swizzle(v128.load(from), order), i32x4.splat(0xff000000)));
  }
}

/** Converts RGBA bytes to a row. `lightTable` holds the linear value of each byte, or is 0 for gamma light. */
export function bytesToRow(to: usize, bytes: usize, count: usize, opaque: bool, lightTable: usize): void {
  const end = to + PIXEL * count;
  if (lightTable) {
    for (; to < end; to += PIXEL, bytes += 4) {
      let pixel = f32x4.splat(<f32>load<u8>(bytes, 3));
      pixel = v128.load32_lane(lightTable + 4 * <usize>load<u8>(bytes), pixel, 0);
      pixel = v128.load32_lane(lightTable + 4 * <usize>load<u8>(bytes, 1), pixel, 1);
      pixel = v128.load32_lane(lightTable + 4 * <usize>load<u8>(bytes, 2), pixel, 2);
      v128.store(to, premultiplied(pixel));
    }
  } else if (opaque) {
    for (; to < end; to += 4 * PIXEL, bytes += 16) {
      const first = v128.load8x8_u(bytes);
      const second = v128.load8x8_u(bytes, 8);
      v128.store(to, lowFloats(first));
      v128.store(to, highFloats(first), 16);
      v128.store(to, lowFloats(second), 32);
      v128.store(to, highFloats(second), 48);
    }
  } else {
    for (; to < end; to += 2 * PIXEL, bytes += 8) {
      const words = v128.load8x8_u(bytes);
      v128.store(to, premultiplied(lowFloats(words)));
      v128.store(to, premultiplied(highFloats(words)), 16);
    }
  }
}
