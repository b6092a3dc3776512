// A Gaussian along one axis, whose sigma changes evenly over the image.
uniform vec4 u_lines; // the first line, and the share of the way to the last that a texel on each axis makes
uniform vec2 u_sigma; // on those two lines
uniform vec3 u_input; // sigma's limit, the variance that the input has, and one over its texel's length squared
#ifdef PAIRS
const int u_pairs = PAIRS;
#else
uniform int u_pairs;
#endif

void main() {
  // A window has a line more on each side, which must not get a sigma that its input cannot serve.
  float way = clamp(dot(floor(v_texel) - u_lines.xy, u_lines.zw), 0.0, 1.0);
  float sigma = min(mix(u_sigma.x, u_sigma.y, way), u_input.x);
  float position = dot(v_input, u_along);
  float trim = 0.0;
  #ifdef NARROW
  float variance = sampledVariance(vec2(sigma)).x;
  trim = tailTrim(vec2(variance)).x;
  // So steep a bell would show the last bit of an interpolated position.
  position = floor(position) + 0.5;
  #else
  float variance = (sigma * sigma + 1.0 / 12.0 - u_input.y) * u_input.z;
  #endif
  float middle = floor(position + 0.5);
  #ifdef CUT_SHORT
  float loss = windowLoss(vec2(variance)).x;
  variance += variance * loss;
  position += (position - middle) * loss;
  #endif
  float falloff = -0.5 / variance - trim;
  float first = middle + 0.5 - float(u_pairs);
  float offset = first - position;
  float curve = exp(2.0 * falloff);
  vec2 run = runFrom(offset, falloff, trim);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  int i = 0;
  do {
    vec2 tap = nextPair(run, curve);
    total += tap.x;
    sum += tap.x * fetch(SOURCE, v_input * u_along.yx + u_along * (first + float(2 * i) + tap.y));
  } while (++i < u_pairs);
  emit(sum / total);
}
