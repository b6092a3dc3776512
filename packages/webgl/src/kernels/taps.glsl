uniform vec3 u_taps[MOST_TAPS]; // offset and weight
#ifdef ANY_COUNT
uniform int u_count;
uniform bool u_clamps; // negative weights may carry the sum out of the range of colours
#else
const int u_count = MOST_TAPS;
const bool u_clamps = false;
#endif

void main() {
  vec4 sum = vec4(0.0);
  int i = 0;
  do {
    sum += u_taps[i].z * fetch(SOURCE, v_input + u_taps[i].xy);
  } while (++i < u_count);
  emit(u_clamps ? max(min(sum, min(sum.a, 1.0)), 0.0) : sum);
}
