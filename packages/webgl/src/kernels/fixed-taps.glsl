vec4 weighted(vec3 tap) {
  return tap.z * fetch(SOURCE, v_input + tap.xy);
}

void main() {
  emit(SUM_OVER_TAPS(weighted));
}
