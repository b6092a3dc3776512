// One box of any radius, from four prefix sums of the extended line. Only differences are used, so it does
// not matter that the sums wrap around.
uniform int u_shift; // from this fragment's index to the input's
uniform float u_radius;

uvec4 sumTo(int index) {
  return exact(SOURCE, onLine(index));
}

// `extra` holds what the edge mode needs: the whole line's sum, or its first and last values.
uvec4 extendedSumTo(int index, uvec4 extra, uvec4 last) {
  #if defined(MIRROR) || defined(REPEAT)
  int copy = int(floor((float(index) + 0.5) / float(u_length)));
  int within = index - copy * u_length;
  #ifdef MIRROR
  bool reversed = (copy & 1) == 1;
  uvec4 partial = sumTo(reversed ? u_length - within : within);
  return uint(copy) * extra + (reversed ? extra - partial : partial);
  #else
  return uint(copy) * extra + sumTo(within);
  #endif
  #else
  int inside = clamp(index, 0, u_length);
  return sumTo(inside) + uint(index - inside) * (index < 0 ? extra : last);
  #endif
}

void main() {
  uvec4 extra = uvec4(0u);
  uvec4 last = uvec4(0u);
  #if defined(MIRROR) || defined(REPEAT)
  extra = sumTo(u_length);
  #elif defined(CLAMP)
  extra = sumTo(1);
  last = sumTo(u_length) - sumTo(u_length - 1);
  #endif
  int centre = ownIndex() + u_shift;
  int whole = int(u_radius);
  uvec4 inner = extendedSumTo(centre + whole + 1, extra, last) - extendedSumTo(centre - whole, extra, last);
  uvec4 outer = extendedSumTo(centre + whole + 2, extra, last) - extendedSumTo(centre - whole - 1, extra, last);
  o_sum = uvec4((vec4(inner) + fract(u_radius) * vec4(outer - inner)) / (2.0 * u_radius + 1.0) + 0.5);
}
