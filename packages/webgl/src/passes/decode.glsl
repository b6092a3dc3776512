void main() {
  #ifdef WEIGHTS_ONLY
  vec4 color = vec4(1.0);
  #else
  vec4 color = decoded(fetch(SOURCE, floor(v_input) + 0.5));
  #endif
  #ifdef MASK
  color *= u_maskWeights.z * pow(max(background(floor(v_texel) + 0.5), 1e-4), u_maskWeights.x);
  #endif
  emit(color);
}
