uniform vec2 u_firstPixel; // the centres of the image's corner pixels, in the input
uniform vec2 u_lastPixel;
uniform vec2 u_fade;       // 1 on an axis past whose ends there is nothing

vec4 weighted(vec3 tap) {
  vec2 wanted = floor(v_input + tap.xy) + 0.5;
  vec2 at = clamp(wanted, u_firstPixel, u_lastPixel);
  float weight = dot(abs(wanted - at), u_fade) > 0.0 ? 0.0 : tap.z;
  #ifdef MASK
  weight *= maskWeight(at);
  #endif
  #ifdef WEIGHTS_ONLY
  return vec4(weight);
  #else
  return weight * converted(fetch(SOURCE, at));
  #endif
}

void main() {
  emit(SUM_OVER_TAPS(weighted));
}
