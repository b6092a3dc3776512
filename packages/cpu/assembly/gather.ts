// A Gaussian whose sigma varies by pixel, as gather.glsl of @gpu-blur/webgl computes it.
import { addProduct, PIXEL } from './lanes';

/** The number of a level's rows that the caller provides around the output row. */
const LEVEL_ROWS = 20;

/** A level is six f32 (x scale, x offset, y scale, y from the middle row, x and y variance), then its row addresses. */
const LEVEL: usize = 24 + 4 * LEVEL_ROWS;

const WEIGHTS_X = memory.data(4 * LEVEL_ROWS);
const WEIGHTS_Y = memory.data(4 * LEVEL_ROWS);

function sampledVariance(sigma: f32): f32 {
  if (sigma >= 1) return sigma * sigma + <f32>1 / 12;
  const excess: f32 =
    (((-0.664991 * sigma + 1.870418) * sigma - 1.93569) * sigma + 0.866734) * sigma - 0.050978;
  return max<f32>(sigma * sigma + excess, 0.018);
}

/** As in weights.glsl: how much to steepen a narrow Gaussian so that the texels two away get the right weight. */
function tailTrim(sigma: f32): f32 {
  if (sigma >= 1) return 0;
  const variance = sampledVariance(sigma);
  return min<f32>(0.0015 / (variance * variance * variance * variance), 1);
}

/** Writes normalised weights for a point `fromMiddle` past a texel boundary. Returns the taps on each side. */
function fillWeights(weights: usize, fromMiddle: f32, variance: f32, trim: f32, reach: f32): i32 {
  const pairs = <i32>ceil<f32>(max<f32>(reach * sqrt<f32>(variance), variance >= 0.055 ? 2 : 1));
  const offset: f32 = 0.5 - <f32>pairs - fromMiddle;
  const steepness: f32 = 1 / variance + 2 * trim;
  const curve = Mathf.exp(-steepness);
  let ratio = Mathf.exp(-(offset + 0.5) * steepness);
  let weight: f32 = 1;
  let total: f32 = 0;
  for (let tap = 0; tap < 2 * pairs; tap++) {
    store<f32>(weights + 4 * tap, weight);
    total += weight;
    weight *= ratio;
    ratio *= curve;
  }
  if (trim > 0) {
    const centre = weights + 4 * (pairs - 1);
    const excess: f32 = load<f32>(centre) * (1 - Mathf.exp(-trim));
    store<f32>(centre, load<f32>(centre) - excess);
    total -= excess;
  }
  for (let tap = 0; tap < 2 * pairs; tap++)
    store<f32>(weights + 4 * tap, load<f32>(weights + 4 * tap) / total);
  return pairs;
}

/** `choices` holds four f32 for each pixel: the index of its level, its sigma on each axis, and its reach. */
export function gatherRow(to: usize, count: usize, choices: usize, levels: usize): void {
  let pairsY = 0;
  let varianceX: f32 = 0;
  let trimX: f32 = 0;
  for (let x: usize = 0; x < count; x++, choices += 16) {
    const level = levels + LEVEL * <usize>load<f32>(choices);
    const scaleX = load<f32>(level);
    const fromMiddleY = load<f32>(level, 12);
    const reach = load<f32>(choices, 12);
    // Neighbouring pixels often have the same sigma, and can then reuse the vertical weights.
    if (x == 0 || v128.any_true(v128.xor(v128.load(choices), v128.load(choices - 16)))) {
      const scaleY = load<f32>(level, 8);
      varianceX = (sampledVariance(load<f32>(choices, 4)) - load<f32>(level, 16)) * scaleX * scaleX;
      trimX = tailTrim(load<f32>(choices, 4));
      pairsY = fillWeights(
        WEIGHTS_Y,
        fromMiddleY,
        (sampledVariance(load<f32>(choices, 8)) - load<f32>(level, 20)) * scaleY * scaleY,
        tailTrim(load<f32>(choices, 8)),
        reach,
      );
    }
    const atX: f32 = (<f32>x + 0.5) * scaleX + load<f32>(level, 4);
    const middleX = floor<f32>(atX + 0.5);
    const pairsX = fillWeights(WEIGHTS_X, atX - middleX, varianceX, trimX, reach);
    const firstX = PIXEL * <usize>(<i32>middleX - pairsX);
    // Use the caller's middle row. Rounding again in f32 could pick the next row, and read past the rows provided.
    const rows = level + 24 + 4 * <usize>(LEVEL_ROWS / 2 - pairsY);

    let sum = f32x4.splat(0);
    for (let y = 0; y < 2 * pairsY; y++) {
      let at = load<usize>(rows + 4 * y) + firstX;
      let line = f32x4.splat(0);
      for (let weight = WEIGHTS_X; weight < WEIGHTS_X + 8 * pairsX; weight += 8, at += 2 * PIXEL) {
        const pair = addProduct(
          f32x4.mul(v128.load(at), v128.load32_splat(weight)),
          v128.load(at, 16),
          v128.load32_splat(weight, 4),
        );
        line = f32x4.add(line, pair);
      }
      sum = addProduct(sum, line, v128.load32_splat(WEIGHTS_Y + 4 * y));
    }
    v128.store(to + PIXEL * x, sum);
  }
}
