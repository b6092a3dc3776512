// Converts between colours and the integers in which sums are exact.
uniform float u_scale; // white, as an integer
uniform float u_white; // white, as a colour

void main() {
  #if !defined(INTEGER_TARGET)
  emit(vec4(exact(SOURCE, ivec2(v_input))) / u_scale * u_white);
  #elif defined(INTEGER_SOURCE)
  o_sum = exact(SOURCE, ivec2(v_input));
  #else
  o_sum = uvec4(clamp(fetch(SOURCE, floor(v_input) + 0.5) / u_white, 0.0, 1.0) * u_scale + 0.5);
  #endif
}
