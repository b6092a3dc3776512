uniform vec3 u_taps[TAPS];
uniform vec4 u_picture; // the centres of its first and last pixels, in the input
uniform vec2 u_fade;    // 1 on an axis past whose ends there is nothing

void main() {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < TAPS; i++) {
    vec2 wanted = floor(v_input + u_taps[i].xy) + 0.5;
    vec2 at = clamp(wanted, u_picture.xy, u_picture.zw);
    float weight = dot(abs(wanted - at), u_fade) > 0.0 ? 0.0 : u_taps[i].z;
    #ifdef MASK
    weight *= maskWeight(at);
    #endif
    #ifdef WEIGHTS_ONLY
    sum += weight;
    #else
    sum += weight * decoded(fetch(SOURCE, at));
    #endif
  }
  emit(sum);
}
