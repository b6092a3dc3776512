// The weights of a gather along one axis, for four pixels at once: each SIMD lane is a pixel.
import { addProduct, rounded } from './lanes';

/** The most taps that a gather has on one axis. */
export const MOST_TAPS = 20;

/**
 * A set of weights is a v128 for each tap, on both sides of `MIDDLE`. Each lane's number of pairs of taps (i32)
 * follows, then the factor that normalises its weights, and then the largest number of pairs.
 */
export const MIDDLE: usize = 8 * MOST_TAPS;
export const PAIRS: usize = 16 * MOST_TAPS;
export const NORMALISER: usize = PAIRS + 16;
export const MOST_PAIRS: usize = NORMALISER + 16;
export const WEIGHTS_BYTES = 16 * MOST_TAPS + 48;

function multiplyAdd(value: v128, factor: v128, term: f32): v128 {
  return addProduct(f32x4.splat(term), value, factor);
}

/** e to the power of −x, for x within ±80, to about 1e-5 of the result. */
function decay(x: v128): v128 {
  // Adding 1.5 · 2²³ rounds the power of two to a whole number, which is left in the float's low bits.
  const magic = f32x4.splat(12582912);
  const power = f32x4.mul(x, f32x4.splat(-Mathf.LOG2E));
  const whole = f32x4.add(power, magic);
  const rest = f32x4.sub(power, f32x4.sub(whole, magic));
  // This polynomial interpolates 2^rest at the Chebyshev nodes of −½ to ½.
  let result = multiplyAdd(f32x4.splat(0.00133908634), rest, 0.00967603192);
  result = multiplyAdd(result, rest, 0.0555035711);
  result = multiplyAdd(result, rest, 0.240221075);
  result = multiplyAdd(result, rest, 0.693147188);
  result = multiplyAdd(result, rest, 1.00000008);
  return i32x4.add(result, i32x4.shl(whole, 23));
}

function isNarrow(sigma: v128): v128 {
  return f32x4.lt(sigma, f32x4.splat(1));
}

/** As in weights.glsl: the variance of the sampled Gaussian that is closest to the one integrated over each pixel. */
function sampledVariance(sigma: v128): v128 {
  const square = f32x4.mul(sigma, sigma);
  const wide = f32x4.add(square, f32x4.splat(1.0 / 12));
  if (!v128.any_true(isNarrow(sigma))) return wide;
  let excess = multiplyAdd(f32x4.splat(-0.664991), sigma, 1.870418);
  excess = multiplyAdd(excess, sigma, -1.93569);
  excess = multiplyAdd(excess, sigma, 0.866734);
  excess = multiplyAdd(excess, sigma, -0.050978);
  return v128.bitselect(f32x4.pmax(f32x4.add(square, excess), f32x4.splat(0.018)), wide, isNarrow(sigma));
}

/** As in weights.glsl: how much to steepen a narrow Gaussian so that the texels two away get the right weight. */
function tailTrim(sigma: v128, variance: v128): v128 {
  const square = f32x4.mul(variance, variance);
  const trim = f32x4.div(f32x4.splat(0.0015), f32x4.mul(square, square));
  return v128.and(f32x4.pmin(trim, f32x4.splat(1)), isNarrow(sigma));
}

/**
 * Writes the weights that take a level's blur up to `sigma`, for points that lie `fromMiddle` texels past a texel
 * boundary. `scale` is in texels per pixel.
 */
export function fillWeights(
  weights: usize,
  sigma: v128,
  reach: v128,
  fromMiddle: v128,
  scale: v128,
  levelVariance: v128,
): void {
  const one = f32x4.splat(1);
  const wanted = sampledVariance(sigma);
  const variance = f32x4.mul(f32x4.sub(wanted, levelVariance), f32x4.mul(scale, scale));
  const leastPairs = f32x4.add(one, v128.and(one, f32x4.ge(variance, f32x4.splat(0.055))));
  const pairs = rounded(f32x4.ceil(f32x4.pmax(f32x4.mul(reach, f32x4.sqrt(variance)), leastPairs)));
  let steepness = f32x4.div(one, variance);
  let centre = one;
  if (v128.any_true(isNarrow(sigma))) {
    const trim = tailTrim(sigma, wanted);
    steepness = f32x4.add(steepness, f32x4.add(trim, trim));
    centre = v128.bitselect(decay(trim), one, isNarrow(sigma));
  }

  // The ratio of neighbouring weights shrinks by `curve` at each step away from the texel left of the middle.
  const curve = decay(steepness);
  let rightRatio = decay(f32x4.mul(f32x4.neg(fromMiddle), steepness));
  let leftRatio = f32x4.div(curve, rightRatio);
  let left = one;
  let right = rightRatio;
  let total = f32x4.add(centre, right);
  v128.store(weights + MIDDLE - 16, centre);
  v128.store(weights + MIDDLE, right);
  let pair = 1;
  for (; pair < MOST_TAPS / 2; pair++) {
    const hasPair = i32x4.gt_s(pairs, i32x4.splat(pair));
    if (!v128.any_true(hasPair)) break;
    // A lane that has all its taps goes on with zeros, which are much faster to multiply than denormals.
    leftRatio = v128.and(leftRatio, hasPair);
    rightRatio = f32x4.mul(v128.and(rightRatio, hasPair), curve);
    left = f32x4.mul(left, leftRatio);
    right = f32x4.mul(right, rightRatio);
    leftRatio = f32x4.mul(leftRatio, curve);
    total = f32x4.add(total, f32x4.add(left, right));
    v128.store(weights + MIDDLE - 16 - 16 * pair, left);
    v128.store(weights + MIDDLE + 16 * pair, right);
  }
  v128.store(weights + PAIRS, pairs);
  v128.store(weights + NORMALISER, f32x4.div(one, total));
  store<i32>(weights + MOST_PAIRS, pair);
}
