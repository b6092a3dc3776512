vec4 weighted(vec3 tap) {
  return tap.z * fetch(SOURCE, v_input + tap.xy);
}

#ifdef SUM_OF_TAPS
void main() {
  emit(SUM_OF_TAPS(weighted));
}
#else
uniform vec3 u_taps[TAPS];
#ifdef ANY_LENGTH
uniform int u_length;
uniform bool u_overshoots;
#else
const int u_length = TAPS;
#endif

void main() {
  vec4 sum = vec4(0.0);
  int i = 0;
  do {
    sum += weighted(u_taps[i]);
  } while (++i < u_length);
  #ifdef ANY_LENGTH
  if (u_overshoots) sum = max(min(sum, min(sum.a, 1.0)), 0.0);
  #endif
  emit(sum);
}
#endif
