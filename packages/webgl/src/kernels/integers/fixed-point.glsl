// Converts between colours and what an integer surface holds: fixed point, in which sums are exact, or the bits
// of floats, for values that have no bounds.
uniform float u_scale; // white, as an integer
uniform float u_white; // white, as a colour

void main() {
  #if defined(FLOAT_BITS) && defined(INTEGER_TARGET)
  o_sum = floatBitsToUint(fetch(SOURCE, floor(v_input) + 0.5));
  #elif defined(FLOAT_BITS)
  emit(uintBitsToFloat(exact(SOURCE, ivec2(v_input))));
  #elif !defined(INTEGER_TARGET)
  emit(vec4(exact(SOURCE, ivec2(v_input))) / u_scale * u_white);
  #elif defined(INTEGER_SOURCE)
  o_sum = exact(SOURCE, ivec2(v_input));
  #else
  o_sum = uvec4(clamp(fetch(SOURCE, floor(v_input) + 0.5) / u_white, 0.0, 1.0) * u_scale + 0.5);
  #endif
}
