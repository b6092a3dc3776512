// One level of a sum pyramid, from the one that begins at u_start. A block that reaches past the end of the
// line counts the rest as zero.
uniform int u_start;

void main() {
  int first = 2 * ownIndex();
  uvec4 second = exact(SOURCE, onLine(u_start + first + 1));
  o_sum = exact(SOURCE, onLine(u_start + first)) + (first + 1 < u_length ? second : uvec4(0u));
}
