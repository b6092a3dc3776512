// What gather.glsl does from the source, along one axis alone.
uniform float u_sigma;
uniform float u_saturation;
uniform float u_reach;

void main() {
  vec2 at = floor(v_texel) + 0.5;
  float variance = sampledVariance(vec2(min(u_sigma * strength(at), u_saturation))).x;
  float pairs = ceil(max(u_reach * sqrt(variance), 2.0 * step(0.055, variance)));
  float trim = tailTrim(vec2(variance)).x;
  float falloff = -0.5 / variance - trim;
  float curve = exp(2.0 * falloff);
  float offset = 1.0 - pairs;
  vec2 run = runFrom(offset, falloff, trim);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  do {
    vec2 tap = nextPair(run, curve);
    total += tap.x;
    sum += tap.x * fetch(SOURCE, at + (offset + tap.y) * u_along);
    offset += 2.0;
  } while (offset < pairs);
  emit(sum / total);
}
