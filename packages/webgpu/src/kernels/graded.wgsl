// A Gaussian along one axis, whose sigma changes evenly over the image.
fn main() -> vec4f {
  // The raster has an extra line on each side, which must not get a sigma that the input cannot serve.
  let progress = saturate(dot(floor(v_texel) - u.firstLine, u.lineShare));
  let sigma = min(mix(u.sigmas.x, u.sigmas.y, progress), u.saturation);
  let pairs = select(i32(u.pairs), PAIRS, PAIRS > 0);
  var position = dot(v_input, u.along);
  var variance = (sigma * sigma + 1.0 / 12.0 - u.inputVariance) / (u.inputStep * u.inputStep);
  var trim = 0.0;
  if (NARROW) {
    variance = sampledVariance(vec2f(sigma)).x;
    trim = tailTrim(vec2f(variance)).x;
    // So narrow a Gaussian would show any rounding error in its position.
    position = floor(position) + 0.5;
  }
  let middle = floor(position + 0.5);
  if (CUT_SHORT) {
    let loss = truncationLoss(vec2f(variance)).x;
    variance += variance * loss;
    position += (position - middle) * loss;
  }
  let falloff = -0.5 / variance - trim;
  let first = middle + 0.5 - f32(pairs);
  let curve = exp(2.0 * falloff);
  var run = runFrom(first - position, falloff, trim);
  var sum = vec4f(0.0);
  var total = 0.0;
  for (var i = 0; i < pairs; i++) {
    let tap = nextPair(&run, curve);
    total += tap.x;
    sum += tap.x * fetch_SOURCE(v_input * u.along.yx + u.along * (first + f32(2 * i) + tap.y));
  }
  return emit(sum / total);
}
