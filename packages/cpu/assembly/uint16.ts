// 16-bit images: grey, grey and alpha, RGB or RGBA.
import { addProduct, alphaOf, lowFloats, PIXEL, premultiplied, rounded, withAlphaOf } from './lanes';

/** 65,535 / 255. */
const STEPS_PER_LEVEL: f32 = 257;

/** Interpolates the three colours of `at`, each from 0 to 1, in a table of `steps` + 2 floats. */
function lookUp(table: usize, steps: f32, at: v128): v128 {
  const position = f32x4.mul(f32x4.pmin(f32x4.pmax(f32x4.splat(0), at), f32x4.splat(1)), f32x4.splat(steps));
  const whole = f32x4.floor(position);
  const addresses = i32x4.add(i32x4.shl(rounded(whole), 2), i32x4.splat(<i32>table));
  const red = v128.load64_zero(i32x4.extract_lane(addresses, 0));
  const redAndGreen = v128.load64_lane(i32x4.extract_lane(addresses, 1), red, 1);
  const blue = v128.load64_zero(i32x4.extract_lane(addresses, 2));
  const below = f32x4.shuffle(redAndGreen, blue, 0, 2, 4, 6);
  const above = f32x4.shuffle(redAndGreen, blue, 1, 3, 5, 7);
  return addProduct(below, f32x4.sub(above, below), f32x4.sub(position, whole));
}

/** `lightTable` holds the linear values of evenly spaced stored values, or is 0 for gamma light. */
export function uint16ToRow(
  to: usize,
  from: usize,
  count: usize,
  channels: usize,
  lightTable: usize,
  lightSteps: f32,
): void {
  const order = channels < 3 ? i64x2(0x0302010001000100, 0) : i64x2(0x0706050403020100, 0);
  const missingAlpha = channels & 1 ? i16x8(0, 0, 0, -1, 0, 0, 0, 0) : i16x8.splat(0);
  for (const end = to + PIXEL * count; to < end; to += PIXEL, from += 2 * channels) {
    const words = lowFloats(v128.or(i8x16.swizzle(v128.load64_zero(from), order), missingAlpha));
    let pixel = f32x4.mul(words, f32x4.splat(1 / STEPS_PER_LEVEL));
    if (lightTable)
      pixel = withAlphaOf(lookUp(lightTable, lightSteps, f32x4.mul(words, f32x4.splat(1.0 / 65535))), pixel);
    v128.store(to, premultiplied(pixel));
  }
}

/** Takes the same `lightTable` as `rowToBytes`. An image without alpha fades to black. */
export function rowToUint16(
  to: usize,
  row: usize,
  count: usize,
  channels: usize,
  lightTable: usize,
  lightSteps: f32,
): void {
  const order = channels == 2 ? i64x2(0x07060100, 0) : i64x2(0x0706050403020100, 0);
  for (const end = row + PIXEL * count; row < end; row += PIXEL, to += 2 * channels) {
    const stored = v128.load(row);
    const alpha = alphaOf(stored);
    const share = v128.and(f32x4.div(stored, alpha), f32x4.gt(alpha, f32x4.splat(0.5 / STEPS_PER_LEVEL)));
    const colour = lightTable
      ? lookUp(lightTable, lightSteps, f32x4.sqrt(share))
      : f32x4.mul(share, f32x4.splat(255));
    let pixel = withAlphaOf(colour, stored);
    if (channels & 1) pixel = premultiplied(pixel);
    const words = rounded(f32x4.mul(pixel, f32x4.splat(STEPS_PER_LEVEL)));
    v128.store64_lane(to, i8x16.swizzle(i16x8.narrow_i32x4_u(words, words), order), 0);
  }
}
