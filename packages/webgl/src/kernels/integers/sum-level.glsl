// One level of a sum pyramid, from the one that begins at u_start. A block that reaches past the end of the
// line counts the rest as zero.
uniform int u_start;

void main() {
  int first = 2 * ownIndex();
  uvec4 second = exact(SOURCE, onLine(u_start + first + 1));
  if (first + 1 >= u_length) second = uvec4(0u);
  #ifdef FLOAT_BITS
  // Means and not sums, which could overflow.
  o_sum = floatBitsToUint(0.5 * uintBitsToFloat(exact(SOURCE, onLine(u_start + first))) + 0.5 * uintBitsToFloat(second));
  #else
  o_sum = exact(SOURCE, onLine(u_start + first)) + second;
  #endif
}
