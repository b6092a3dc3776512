// Opaque rows in 16-bit fixed point, which halves the work of the final upsample.
import { PIXEL } from './lanes';

/** An alpha within a quarter of a level of 255 counts as opaque. */
const LEAST_OPAQUE: f32 = 254.75;

/** 1.5 · 2²³. For a power of two p, the low bits of x + ROUNDER / p hold x · p, rounded. */
const ROUNDER: f32 = 12582912;

/**
 * Stores (row + ½) · `gain`, a power of two up to 64. The ½ rounds the final bytes. Returns true if the row is
 * opaque.
 */
export function rowToFixed(to: usize, row: usize, count: usize, gain: f32): bool {
  const magic = f32x4.splat(ROUNDER / gain);
  const rounder = f32x4.splat(ROUNDER / gain + 0.5);
  let least = f32x4.splat(255);
  // Repeat the last pixel, since the loop reads pixels in pairs.
  v128.store(row + PIXEL * count, v128.load(row + PIXEL * (count - 1)));
  for (const end = row + PIXEL * count; row < end; row += 2 * PIXEL, to += 16) {
    const first = v128.load(row);
    const second = v128.load(row, 16);
    least = f32x4.pmin(least, f32x4.pmin(first, second));
    v128.store(
      to,
      i16x8.narrow_i32x4_s(
        i32x4.sub(f32x4.add(first, rounder), magic),
        i32x4.sub(f32x4.add(second, rounder), magic),
      ),
    );
  }
  return f32x4.extract_lane(least, 3) >= LEAST_OPAQUE;
}

function mixed(upper: usize, upperWeight: v128, lower: usize, lowerWeight: v128): v128 {
  const sum = i16x8.add(i16x8.mul(v128.load(upper), upperWeight), i16x8.mul(v128.load(lower), lowerWeight));
  return i16x8.shr_u(sum, 8);
}

/** Mixes two rows from `rowToFixed`. The weights are integers whose sum times the gain is 256. */
export function mixFixedToBytes(
  to: usize,
  count: usize,
  upper: usize,
  upperShare: i32,
  lower: usize,
  lowerShare: i32,
): void {
  const a = i16x8.splat(<i16>upperShare);
  const b = i16x8.splat(<i16>lowerShare);
  for (const end = to + 4 * count; to < end; to += 32, upper += 64, lower += 64) {
    v128.store(to, i8x16.narrow_i16x8_u(mixed(upper, a, lower, b), mixed(upper + 16, a, lower + 16, b)));
    v128.store(
      to,
      i8x16.narrow_i16x8_u(mixed(upper + 32, a, lower + 32, b), mixed(upper + 48, a, lower + 48, b)),
      16,
    );
  }
}

/** Interleaves two rows as 16-bit pairs, in 128ths of a level plus half a level. Returns whether both are opaque. */
export function rowsToPairs(to: usize, upper: usize, lower: usize, count: usize): bool {
  // Most translucent rows are already translucent in their first pixel.
  if (load<f32>(upper, 12) < LEAST_OPAQUE) return false;
  const rounder = f32x4.splat(ROUNDER / 128 + 0.5);
  let least = f32x4.splat(255);
  for (let at: usize = 0; at < PIXEL * count; at += PIXEL) {
    const a = v128.load(upper + at);
    const b = v128.load(lower + at);
    least = f32x4.pmin(least, f32x4.pmin(a, b));
    const high = i32x4.shl(f32x4.add(b, rounder), 16);
    v128.store(to + at, i16x8.shuffle(f32x4.add(a, rounder), high, 0, 9, 2, 11, 4, 13, 6, 15));
  }
  return f32x4.extract_lane(least, 3) >= LEAST_OPAQUE;
}

function mixedPairs(upper: usize, upperWeights: v128, lower: usize, lowerWeights: v128): v128 {
  const sum = i32x4.add(
    i32x4.dot_i16x8_s(v128.load(upper), upperWeights),
    i32x4.dot_i16x8_s(v128.load(lower), lowerWeights),
  );
  // The rows have 7 bits of fraction, and the weights 15.
  return i32x4.shr_u(sum, 22);
}

/** Mixes four rows, given as two outputs of `rowsToPairs`. Each `shares` argument packs two 16-bit weights. */
export function mixPairsToBytes(
  to: usize,
  count: usize,
  upper: usize,
  upperShares: i32,
  lower: usize,
  lowerShares: i32,
): void {
  const a = i32x4.splat(upperShares);
  const b = i32x4.splat(lowerShares);
  for (const end = to + 4 * count; to < end; to += 16, upper += 64, lower += 64) {
    v128.store(
      to,
      i8x16.narrow_i16x8_u(
        i16x8.narrow_i32x4_s(mixedPairs(upper, a, lower, b), mixedPairs(upper + 16, a, lower + 16, b)),
        i16x8.narrow_i32x4_s(
          mixedPairs(upper + 32, a, lower + 32, b),
          mixedPairs(upper + 48, a, lower + 48, b),
        ),
      ),
    );
  }
}
