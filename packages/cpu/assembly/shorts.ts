// Opaque rows in 16 bits, which halves the work of the last enlargement.
import { PIXEL } from './lanes';

/** A quarter of a level under 255. */
const LEAST_OPAQUE: f32 = 254.75;

/** 1.5 · 2²³. Divided by a power of two and added to a float, it leaves that float times the power in its low bits. */
const ROUNDER: f32 = 12582912;

/** Stores a row times `gain`, a power of two up to 64, and half a level for the last rounding. Says whether it is opaque. */
export function rowToShorts(to: usize, row: usize, count: usize, gain: f32): bool {
  const magic = f32x4.splat(ROUNDER / gain);
  const rounder = f32x4.splat(ROUNDER / gain + 0.5);
  let least = f32x4.splat(255);
  // An odd row's last pixel stands in for the one that it lacks.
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

/** Two rows of `rowToShorts`, by whole weights whose sum times the gain is 256. */
export function mixShortsToBytes(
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
