uniform vec3 u_taps[TAPS];
#ifdef ANY_LENGTH
uniform int u_length;
uniform bool u_overshoots;
#else
const int u_length = TAPS;
#endif

void main() {
  #if TAPS == 1
  emit(fetch(SOURCE, v_input));
  #else
  vec4 sum = vec4(0.0);
  for (int i = 0; i < u_length; i++) sum += u_taps[i].z * fetch(SOURCE, v_input + u_taps[i].xy);
  #ifdef ANY_LENGTH
  if (u_overshoots) sum = max(min(sum, min(sum.a, 1.0)), 0.0);
  #endif
  emit(sum);
  #endif
}
