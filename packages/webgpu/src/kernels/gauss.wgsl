// A Gaussian along one axis, with linear sampling. The output need not line up with the input's texels, so each
// fragment computes its own weights. A texel at distance d weighs exp2(u.falloff · d²).
fn blurAt(position: f32, across: vec2f) -> vec4f {
  var sum = vec4f(0.0);
  var total = 0.0;
  var first = floor(position + 0.5) + 0.5 - u.reach;
  let end = first + 2.0 * u.reach;
  let curve = exp2(2.0 * u.falloff);
  loop {
    // Neighbouring weights differ by a ratio that itself shrinks by a constant, so two exp2 serve a run.
    let offset = first - position;
    var weight = exp2(u.falloff * offset * offset);
    var ratio = exp2(u.falloff * (2.0 * offset + 1.0));
    for (var i = 0; i < PAIRS; i++) {
      let next = weight * ratio;
      let pair = weight + next;
      sum += pair * fetch_SOURCE(across + u.along * (first + f32(2 * i) + next / (pair + 1e-30)));
      total += pair;
      ratio *= curve;
      weight = next * ratio;
      ratio *= curve;
    }
    first += f32(2 * PAIRS);
    if (!LOOPS || first >= end) {
      break;
    }
  }
  return sum / total;
}

fn main() -> vec4f {
  let position = dot(v_input, u.along);
  let across = v_input * u.along.yx;
  if (!FOLDS) {
    return emit(blurAt(position, across));
  }
  // The blur of the extended image is the sum of the blurs of its copies. Most texels reach only one copy.
  var sum = vec4f(0.0);
  let inImage = position - u.imageStart;
  for (var copy = floor((inImage - u.reach) / u.imageLength); copy * u.imageLength < inImage + u.reach; copy += 1.0) {
    let inCopy = inImage - copy * u.imageLength;
    sum += blurAt(u.imageStart + mix(inCopy, u.imageLength - inCopy, u.mirrors * abs(copy % 2.0)), across);
  }
  return emit(sum);
}
