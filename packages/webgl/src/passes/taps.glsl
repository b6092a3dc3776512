uniform vec3 u_taps[TAPS];

void main() {
  #if TAPS == 1
  emit(fetch(SOURCE, v_input));
  #else
  vec4 sum = vec4(0.0);
  for (int i = 0; i < TAPS; i++) sum += u_taps[i].z * fetch(SOURCE, v_input + u_taps[i].xy);
  emit(sum);
  #endif
}
