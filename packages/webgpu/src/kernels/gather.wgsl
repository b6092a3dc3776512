// A two-axis Gaussian by the recurrence of gauss.wgsl, over the 2 · pairs texels on each axis that surround `middle`.
fn gather(onLevel: bool, at: vec2f, middle: vec2f, pairs: vec2i, variance: vec2f, trim: vec2f) -> vec4f {
  let first = middle + 0.5 - vec2f(pairs);
  let offset = first - at;
  let falloff = -0.5 / variance - trim;
  let curve = exp(2.0 * falloff);
  let lineStart = runFrom(offset.x, falloff.x, trim.x);
  var column = runFrom(offset.y, falloff.y, trim.y);
  var sum = vec4f(0.0);
  var total = 0.0;
  for (var y = 0; y < pairs.y; y++) {
    let row = nextPair(&column, curve.y);
    var run = lineStart;
    for (var x = 0; x < pairs.x; x++) {
      let tap = nextPair(&run, curve.x);
      let place = first + vec2f(vec2i(2 * x, 2 * y)) + vec2f(tap.y, row.y);
      total += tap.x * row.x;
      if (onLevel) {
        sum += tap.x * row.x * fetch_ATLAS(place);
      } else {
        sum += tap.x * row.x * fetch_SOURCE(place);
      }
    }
  }
  return sum / total;
}

// A narrow kernel's centre is heavy, so its first neighbours matter even far out in its tail.
fn pairsFor(variance: vec2f, reach: f32) -> vec2i {
  return vec2i(ceil(max(reach * sqrt(variance), 2.0 * step(vec2f(0.055), variance))));
}

fn main() -> vec4f {
  var at = v_texel * u.toImage.xy + u.toImage.zw;
  let amount = strength(at);
  // A pixel that is partly subject weighs little itself, so the tail matters. On pure subject the blur is hidden.
  let share = background(at);
  let isSoft = HAS_MASK && share > 1e-4 && share < 1.0;
  let reach = select(u.reach, u.softReach, isSoft);
  var variance = sampledVariance(min(u.sigma * amount, u.saturation));
  let trim = tailTrim(variance);
  let level = i32(floor(min(2.0 * log2(max(amount * u.overFirstSigma, 0.5)), u.lastLevel)));
  if (!HAS_ATLAS || (level < 0 && !ONLY_LEVELS)) {
    return emit(gather(false, at, floor(at + 0.5), pairsFor(variance, reach), variance, trim));
  }

  let toLevel = u.toLevel[level];
  at = at * toLevel.xy + toLevel.zw;
  variance = (variance - u.levelVariance[level].xy) * toLevel.xy * toLevel.xy;
  let middle = floor(at + 0.5);
  if (LEVEL_PAIRS == 0 || isSoft) {
    return emit(gather(true, at, middle, pairsFor(variance, reach), variance, trim));
  }
  let loss = truncationLoss(variance);
  return emit(gather(true, at + (at - middle) * loss, middle, vec2i(LEVEL_PAIRS), variance + variance * loss, trim));
}
