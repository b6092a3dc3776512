// Opaque rows in 16 bits, which halves the work of the last enlargement.
import { PIXEL } from './lanes';

/** A level is 128, which leaves the sign free. */
const FRACTION_BITS: i16 = 7;
/** A quarter of a level under 255. */
const LEAST_OPAQUE: i32 = 255 * 128 - 32;

/** Says whether the row is opaque. */
export function rowToShorts(to: usize, row: usize, count: usize): bool {
  // At this size a float's last bit is worth 1/128, so one addition both scales and rounds.
  const magic = f32x4.splat(98304);
  let least = i16x8.splat(i16.MAX_VALUE);
  // An odd row's last pixel stands in for the one that it lacks.
  v128.store(row + PIXEL * count, v128.load(row + PIXEL * (count - 1)));
  for (const end = row + PIXEL * count; row < end; row += 2 * PIXEL, to += 16) {
    const shorts = i16x8.narrow_i32x4_s(
      i32x4.sub(f32x4.add(v128.load(row), magic), magic),
      i32x4.sub(f32x4.add(v128.load(row, 16), magic), magic),
    );
    least = i16x8.min_s(least, shorts);
    v128.store(to, shorts);
  }
  const alpha = min<i32>(i16x8.extract_lane_s(least, 3), i16x8.extract_lane_s(least, 7));
  return alpha >= LEAST_OPAQUE;
}

function weighed(at: usize, weight: v128): v128 {
  return i16x8.q15mulr_sat_s(v128.load(at), weight);
}

function asBytes(first: v128, second: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.shr_u(first, FRACTION_BITS), i16x8.shr_u(second, FRACTION_BITS));
}

/** A tap is the address of a row (i32) and its weight (i32), of which 32768 is all. */
export function sumShortsToBytes(to: usize, count: usize, taps: usize, tapCount: usize): void {
  const half = i16x8.splat(1 << (FRACTION_BITS - 1));
  const tapsEnd = taps + 8 * tapCount;
  for (let x: usize = 0; x < 8 * count; x += 128, to += 64) {
    let a = half;
    let b = half;
    let c = half;
    let d = half;
    let e = half;
    let f = half;
    let g = half;
    let h = half;
    for (let tap = taps; tap < tapsEnd; tap += 8) {
      const at = x + load<usize>(tap);
      const weight = v128.load16_splat(tap, 4);
      a = i16x8.add(a, weighed(at, weight));
      b = i16x8.add(b, weighed(at + 16, weight));
      c = i16x8.add(c, weighed(at + 32, weight));
      d = i16x8.add(d, weighed(at + 48, weight));
      e = i16x8.add(e, weighed(at + 64, weight));
      f = i16x8.add(f, weighed(at + 80, weight));
      g = i16x8.add(g, weighed(at + 96, weight));
      h = i16x8.add(h, weighed(at + 112, weight));
    }
    v128.store(to, asBytes(a, b));
    v128.store(to, asBytes(c, d), 16);
    v128.store(to, asBytes(e, f), 32);
    v128.store(to, asBytes(g, h), 48);
  }
}
