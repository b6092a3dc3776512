// One 3×3 mean, in fixed point: hundreds of iterations would wear half floats down.
uniform vec2 u_side; // the weight of a neighbour on each axis
uniform ivec2 u_last;

void main() {
  ivec2 at = ivec2(v_texel);
  // One texel past the border, mirroring is clamping.
  ivec2 low = max(at - 1, 0);
  ivec2 high = min(at + 1, u_last);
  #ifdef REPEAT
  low += ivec2(equal(low, at)) * u_last;
  high *= ivec2(notEqual(high, at));
  #endif
  #define AT(x, y) vec4(exact(SOURCE, ivec2(x, y)))
  #define ROW(y) mix(AT(at.x, y), 0.5 * (AT(low.x, y) + AT(high.x, y)), 2.0 * u_side.x)
  o_sum = uvec4(roundEven(mix(ROW(at.y), 0.5 * (ROW(low.y) + ROW(high.y)), 2.0 * u_side.y)));
}
