// One 3×3 mean, in 32 bits: hundreds of iterations would accumulate error in half floats.
uniform vec2 u_side; // the weight of a neighbour on each axis
uniform ivec2 u_last;

#ifdef FLOAT_BITS
#define LOAD uintBitsToFloat
#define STORE floatBitsToUint
#else
#define LOAD vec4
#define STORE(value) uvec4(roundEven(value))
#endif

// Adding differences keeps a rounded weight from scaling the image.
vec4 meanOf(vec4 before, vec4 middle, vec4 after, float side) {
  return middle + side * ((before - middle) + (after - middle));
}

void main() {
  ivec2 at = ivec2(v_texel);
  // One texel past the border, mirroring is clamping.
  ivec2 low = max(at - 1, 0);
  ivec2 high = min(at + 1, u_last);
  #ifdef REPEAT
  low += ivec2(equal(low, at)) * u_last;
  high *= ivec2(notEqual(high, at));
  #endif
  #define AT(x, y) LOAD(exact(SOURCE, ivec2(x, y)))
  #define ROW(y) meanOf(AT(low.x, y), AT(at.x, y), AT(high.x, y), u_side.x)
  o_sum = STORE(meanOf(ROW(low.y), ROW(at.y), ROW(high.y), u_side.y));
}
