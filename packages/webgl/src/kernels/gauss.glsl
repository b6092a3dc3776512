// A Gaussian along one axis, with linear sampling. The output need not line up with the input's texels, so each
// fragment computes its own weights. Here and in the other filters, loops of unknown length are do-while loops, because
// llvmpipe pays for a whole iteration after a test at the start has failed.
uniform float u_falloff; // a texel at distance d weighs exp2(u_falloff · d²)
uniform float u_reach;   // half the support, in texels
uniform float u_imageStart; // in the input's texels
uniform float u_imageLength;
uniform float u_mirrors; // 1 where every other copy of the image is mirrored

vec4 blurAt(float position, vec2 across) {
  vec4 sum = vec4(0.0);
  float total = 0.0;
  float first = floor(position + 0.5) + 0.5 - u_reach;
  float curve = exp2(2.0 * u_falloff);
  #ifdef LOOPS
  float end = first + 2.0 * u_reach;
  do
  #endif
  {
    // Neighbouring weights differ by a ratio that itself shrinks by a constant, so two exp2 serve a run.
    float offset = first - position;
    float weight = exp2(u_falloff * offset * offset);
    float ratio = exp2(u_falloff * (2.0 * offset + 1.0));
    for (int i = 0; i < PAIRS; i++) {
      float next = weight * ratio;
      float pair = weight + next;
      sum += pair * fetch(SOURCE, across + u_along * (first + float(2 * i) + next / (pair + 1e-30)));
      total += pair;
      ratio *= curve;
      weight = next * ratio;
      ratio *= curve;
    }
  }
  #ifdef LOOPS
  while ((first += float(2 * PAIRS)) < end);
  #endif
  return sum / total;
}

void main() {
  float position = dot(v_input, u_along);
  vec2 across = v_input * u_along.yx;
  #ifdef FOLDS
  // The blur of the extended image is the sum of the blurs of its copies. Most texels reach only one copy.
  vec4 sum = vec4(0.0);
  float inImage = position - u_imageStart;
  float copy = floor((inImage - u_reach) / u_imageLength);
  do {
    float inCopy = inImage - copy * u_imageLength;
    sum += blurAt(u_imageStart + mix(inCopy, u_imageLength - inCopy, u_mirrors * mod(copy, 2.0)), across);
  } while (++copy * u_imageLength < inImage + u_reach);
  emit(sum);
  #else
  emit(blurAt(position, across));
  #endif
}
