// A Gaussian along one axis, whose sigma changes evenly over the image.
uniform vec2 u_firstLine;
uniform vec2 u_lineShare; // one texel along each axis, as a share of the progress to the last line
uniform vec2 u_sigmas;    // on the first and the last line
uniform float u_saturation;
uniform float u_inputVariance; // the blur that the input already has, in pixels²
uniform float u_inputStep;     // the length of an input texel, in pixels
#ifdef PAIRS
const int u_pairs = PAIRS;
#else
uniform int u_pairs;
#endif

void main() {
  // The raster has an extra line on each side, which must not get a sigma that the input cannot serve.
  float progress = clamp(dot(floor(v_texel) - u_firstLine, u_lineShare), 0.0, 1.0);
  float sigma = min(mix(u_sigmas.x, u_sigmas.y, progress), u_saturation);
  float position = dot(v_input, u_along);
  float trim = 0.0;
  #ifdef NARROW
  float variance = sampledVariance(vec2(sigma)).x;
  trim = tailTrim(vec2(variance)).x;
  // So narrow a Gaussian would show the rounding error of an interpolated position.
  position = floor(position) + 0.5;
  #else
  float variance = (sigma * sigma + 1.0 / 12.0 - u_inputVariance) / (u_inputStep * u_inputStep);
  #endif
  float middle = floor(position + 0.5);
  #ifdef CUT_SHORT
  float loss = truncationLoss(vec2(variance)).x;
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
