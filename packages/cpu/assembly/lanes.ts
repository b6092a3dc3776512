export const PIXEL: usize = 16;

/** Adding 1.5 · 2²³ leaves the rounded integer in a float's low bits, far faster than a saturating truncation. */
export function rounded(value: v128): v128 {
  const magic = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(value, magic), magic);
}

export function addProduct(sum: v128, value: v128, weight: v128): v128 {
  return f32x4.add(sum, f32x4.mul(value, weight));
}

export function mix(from: v128, to: v128, share: v128): v128 {
  return addProduct(from, f32x4.sub(to, from), share);
}

export function alphaOf(pixel: v128): v128 {
  return f32x4.shuffle(pixel, pixel, 3, 3, 3, 3);
}

export function withAlphaOf(colour: v128, pixel: v128): v128 {
  return f32x4.shuffle(colour, pixel, 0, 1, 2, 7);
}

export function toBytes(a: v128, b: v128, c: v128, d: v128): v128 {
  return i8x16.narrow_i16x8_u(
    i16x8.narrow_i32x4_s(rounded(a), rounded(b)),
    i16x8.narrow_i32x4_s(rounded(c), rounded(d)),
  );
}

export function areOpaque(bytes: v128): bool {
  return i32x4.all_true(i32x4.eq(v128.or(bytes, i32x4.splat(0xffffff)), i32x4.splat(-1)));
}

export function premultiplied(pixel: v128): v128 {
  return withAlphaOf(f32x4.mul(pixel, f32x4.mul(alphaOf(pixel), f32x4.splat(1.0 / 255))), pixel);
}

/** Converts to straight alpha. A pixel whose alpha rounds to 0 becomes transparent black. */
export function unpremultiplied(pixel: v128): v128 {
  const alpha = alphaOf(pixel);
  const straight = withAlphaOf(f32x4.mul(pixel, f32x4.div(f32x4.splat(255), alpha)), pixel);
  return v128.and(straight, f32x4.gt(alpha, f32x4.splat(0.5)));
}

export function lowFloats(words: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(words));
}

export function highFloats(words: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(words));
}
