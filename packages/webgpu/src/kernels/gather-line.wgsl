// What gather.wgsl does from the source, along one axis alone.
fn main() -> vec4f {
  let variance = sampledVariance(vec2f(min(u.sigma * strength(v_texel), u.saturation))).x;
  let pairs = ceil(max(u.reach * sqrt(variance), 2.0 * step(0.055, variance)));
  let trim = tailTrim(vec2f(variance)).x;
  let falloff = -0.5 / variance - trim;
  let curve = exp(2.0 * falloff);
  var run = runFrom(1.0 - pairs, falloff, trim);
  var sum = vec4f(0.0);
  var total = 0.0;
  for (var offset = 1.0 - pairs; offset < pairs; offset += 2.0) {
    let tap = nextPair(&run, curve);
    total += tap.x;
    sum += tap.x * fetch_SOURCE(v_texel + (offset + tap.y) * u.along);
  }
  return emit(sum / total);
}
