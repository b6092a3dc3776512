void main() {
  vec2 at = floor(v_texel) + 0.5;
  #ifdef WEIGHTS_ONLY
  vec4 color = vec4(1.0);
  #else
  vec4 color = decoded(fetch(PICTURE_IN, at));
  #endif
  #ifdef MASK
  color *= u_maskWeights.z * pow(max(background(at), 1e-4), u_maskWeights.x);
  #endif
  emit(color);
}
