import { areOpaque, PIXEL, premultiplied, rounded, toBytes, unpremultiplied } from './lanes';

/** Converts four pixels to bytes with straight alpha, skipping the divisions if all four are opaque. */
export function straightBytes(a: v128, b: v128, c: v128, d: v128): v128 {
  const bytes = toBytes(a, b, c, d);
  return areOpaque(bytes)
    ? bytes
    : toBytes(unpremultiplied(a), unpremultiplied(b), unpremultiplied(c), unpremultiplied(d));
}

/** The table is indexed by the square root of the linear value, against which the sRGB curve is nearly straight. */
function fromLinear(pixel: v128, table: usize, steps: f32): v128 {
  const light = f32x4.pmin(
    f32x4.pmax(f32x4.splat(0), f32x4.mul(pixel, f32x4.splat(1.0 / 255))),
    f32x4.splat(1),
  );
  const at = i32x4.add(
    i32x4.shl(rounded(f32x4.mul(f32x4.sqrt(light), f32x4.splat(steps))), 2),
    i32x4.splat(<i32>table),
  );
  pixel = v128.load32_lane(i32x4.extract_lane(at, 0), pixel, 0);
  pixel = v128.load32_lane(i32x4.extract_lane(at, 1), pixel, 1);
  return v128.load32_lane(i32x4.extract_lane(at, 2), pixel, 2);
}

/**
 * Converts a row to RGBA bytes. `lightTable` is 0 for gamma light, and `ditherRow` is −1 for no dither. With
 * `onBlack` the colour stays premultiplied, for images that have no alpha channel.
 */
export function rowToBytes(
  to: usize,
  row: usize,
  count: usize,
  lightTable: usize,
  lightSteps: f32,
  ditherRow: i32,
  onBlack: bool,
): void {
  if (!lightTable && ditherRow < 0) {
    for (const end = to + 4 * count; to < end; to += 16, row += 4 * PIXEL) {
      const a = v128.load(row);
      const b = v128.load(row, 16);
      const c = v128.load(row, 32);
      const d = v128.load(row, 48);
      v128.store(to, onBlack ? toBytes(a, b, c, d) : straightBytes(a, b, c, d));
    }
    return;
  }
  for (let x: usize = 0; x < count; x++) {
    let pixel = unpremultiplied(v128.load(row + PIXEL * x));
    if (lightTable) pixel = fromLinear(pixel, lightTable, lightSteps);
    if (onBlack) pixel = premultiplied(pixel);
    if (ditherRow >= 0) {
      // The same noise as the shaders add.
      const noise = <f32>((<u32>x * 49471 + <u32>ditherRow * 37345) & 65535) / 65536;
      pixel = f32x4.add(pixel, f32x4.splat((noise - 0.5) * 0.85));
    }
    v128.store32_lane(to + 4 * x, toBytes(pixel, pixel, pixel, pixel), 0);
  }
}

/** RGBA to grey or RGB. */
export function packChannels(to: usize, from: usize, count: usize, channels: usize): void {
  const order =
    channels == 3 ? i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0) : i32x4.splat(0x0c080400);
  for (const end = from + 4 * count; from < end; from += 16, to += 4 * channels) {
    v128.store(to, i8x16.swizzle(v128.load(from), order));
  }
}
