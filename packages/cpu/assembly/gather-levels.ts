// The tables that describe a gather, and how a pixel finds its level, its texels and its weights.
import { fillWeights, MOST_TAPS, WEIGHTS_BYTES } from './gather-weights';
import { addProduct, rounded } from './lanes';

/** The pass is a table of f32: sigma and saturation on each axis, the reach, and the reach of a soft pixel. */
const SIGMA: usize = 0;
const SATURATION: usize = 8;
const REACH: usize = 16;
const SOFT_REACH: usize = 20;

/** A level is a scale, an offset and a variance on each axis (f32), then the addresses of the rows around the output. */
export const SCALE: usize = 0;
const OFFSET: usize = 8;
const VARIANCE: usize = 16;
export const MIDDLE_ROW: usize = 24 + 2 * MOST_TAPS;
export const LEVEL: usize = 24 + 4 * MOST_TAPS;

/** The y of a pair of f32 follows its x. */
const Y: usize = 4;

/** The weights of the four pixels at hand, and for each the byte offset of the texel right of its middle. */
export const WEIGHTS_X = memory.data(WEIGHTS_BYTES, 16);
export const WEIGHTS_Y = memory.data(WEIGHTS_BYTES, 16);
export const MIDDLES = memory.data(16, 16);

/**
 * Writes the index of each pixel's level (i32), and returns a bit for each level that is used. A pixel whose strength
 * times `gain` is r takes level ⌊2·log₂ r⌋ + 1, which is one more than the exponent of r² as a float.
 */
export function chooseLevels(to: usize, strengths: usize, count: usize, gain: f32, lastLevel: i32): i32 {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const ratio = f32x4.mul(v128.load(strengths + at), f32x4.splat(gain));
    const level = i32x4.sub(i32x4.shr_u(f32x4.mul(ratio, ratio), 23), i32x4.splat(126));
    v128.store(to + at, i32x4.min_s(i32x4.max_s(level, i32x4.splat(0)), i32x4.splat(lastLevel)));
  }
  let used = 0;
  for (let x: usize = 0; x < count; x = endOfEqual(to, to, x, count)) used |= 1 << load<i32>(to + 4 * x);
  return used;
}

/** The first index after `start`, up to `end`, at which either of two rows of 32-bit values changes. */
export function endOfEqual(first: usize, second: usize, start: usize, end: usize): usize {
  const firstValue = v128.load32_splat(first + 4 * start);
  const secondValue = v128.load32_splat(second + 4 * start);
  for (let x = start; x < end; x += 4) {
    const changed = i32x4.bitmask(
      v128.or(
        i32x4.ne(v128.load(first + 4 * x), firstValue),
        i32x4.ne(v128.load(second + 4 * x), secondValue),
      ),
    );
    if (changed) return min(x + <usize>ctz(changed), end);
  }
  return end;
}

/** Loads four values, and puts the first in place of those from `count` on, which belong to another level. */
export function loadFirst(values: usize, count: usize): v128 {
  const isWanted = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(<i32>count));
  return v128.bitselect(v128.load(values), v128.load32_splat(values), isWanted);
}

/** Writes each pixel's reach under a mask. Where the mask is 1 the blur is hidden, so the shortest reach will do. */
export function chooseReaches(to: usize, mask: usize, count: usize, pass: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const values = v128.load(mask + at);
    const isSoft = f32x4.lt(values, f32x4.splat(1 - 1e-4));
    const masked = v128.bitselect(v128.load32_splat(pass + SOFT_REACH), f32x4.splat(1), isSoft);
    const isClear = f32x4.eq(values, f32x4.splat(0));
    v128.store(to + at, v128.bitselect(v128.load32_splat(pass + REACH), masked, isClear));
  }
}

/** `pass` and `level` point to the x or the y of their pairs. */
function weighAxis(
  weights: usize,
  pass: usize,
  level: usize,
  strength: v128,
  reach: v128,
  fromMiddle: v128,
): void {
  const sigma = f32x4.mul(strength, v128.load32_splat(pass + SIGMA));
  const saturated = f32x4.pmin(sigma, v128.load32_splat(pass + SATURATION));
  const scale = v128.load32_splat(level + SCALE);
  fillWeights(weights, saturated, reach, fromMiddle, scale, v128.load32_splat(level + VARIANCE));
}

export function weighRows(pass: usize, level: usize, strength: v128, reach: v128): void {
  // The caller has chosen the middle row. Rounding again in f32 could pick the next, and read past the rows provided.
  weighAxis(WEIGHTS_Y, pass + Y, level + Y, strength, reach, v128.load32_splat(level + OFFSET + Y));
}

/** Where four pixels from `x` on lie in a level, in texels. */
function positionsOf(level: usize, x: usize): v128 {
  const centres = f32x4.add(f32x4.splat(<f32>(<i32>x)), f32x4(0.5, 1.5, 2.5, 3.5));
  return addProduct(v128.load32_splat(level + OFFSET), centres, v128.load32_splat(level + SCALE));
}

/** The nearest boundaries between texels. */
function middlesOf(positions: v128): v128 {
  return f32x4.floor(f32x4.add(positions, f32x4.splat(0.5)));
}

export function middleOffsetsOf(level: usize, x: usize): v128 {
  return i32x4.shl(rounded(middlesOf(positionsOf(level, x))), 4);
}

export function weighColumns(pass: usize, level: usize, x: usize, strength: v128, reach: v128): void {
  const positions = positionsOf(level, x);
  weighAxis(WEIGHTS_X, pass, level, strength, reach, f32x4.sub(positions, middlesOf(positions)));
  v128.store(MIDDLES, middleOffsetsOf(level, x));
}
