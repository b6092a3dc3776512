void main() {
  vec2 at = floor(v_texel) + 0.5;
  vec4 stored = fetch(SHARP, at);
  vec4 sharp = converted(stored);
  #ifdef SOURCE
  vec4 blurred = fetch(SOURCE, v_input);
  float shown = 1.0;
  #else
  vec4 blurred = sharp;
  float shown = 0.0;
  #endif
  #if defined(SOURCE) && defined(MASK)
  #ifdef WEIGHTS
  float weight = fetch(WEIGHTS, v_input).a;
  #else
  float weight = blurred.a;
  #endif
  shown = background(at);
  blurred = (blurred + u_ownWeight * sharp) / (weight + u_ownWeight);
  #endif
  #ifdef COVERAGE
  shown *= fetch(COVERAGE, at).r;
  #endif
  emit(mix(sharp, blurred, shown));
  #if !defined(RESIZED) && defined(STRAIGHT_SOURCE) == defined(STRAIGHT_TARGET)
  // Bit for bit, down to the colour under an alpha of 0.
  if (shown < 1e-4) o_color = stored;
  #elif !defined(RESIZED) && defined(STRAIGHT_SOURCE)
  // Only premultiplied, with no trip through linear light and no dither.
  if (shown < 1e-4) o_color = vec4(stored.rgb * stored.a, stored.a);
  #endif
}
