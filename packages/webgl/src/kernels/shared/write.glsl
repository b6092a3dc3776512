#ifdef INTEGER_TARGET
out uvec4 o_sum;
#else
#ifdef PACKED_TARGET
out uvec2 o_halves;
#else
out vec4 o_color;
#endif

const float LARGEST_HALF = 65504.0;

// Stores a premultiplied colour in the form that the target wants.
void emit(vec4 color) {
  #ifdef GAIN
  color *= float(GAIN);
  #endif
  #ifdef CLIPS
  color.rgb = min(color.rgb, color.a);
  #endif
  #ifdef FROM_LINEAR
  vec3 light = max(color.rgb, 0.0) / max(color.a, 1e-6);
  #ifdef UNBOUNDED
  vec3 curved = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
  #else
  // A fit to that power, within 0.01 levels up to white.
  vec3 root = sqrt(sqrt(light));
  vec3 curved = (((0.078474 * root - 0.329035) * root + 1.117549) * root + 0.197813) * root - 0.064801;
  #endif
  color.rgb = color.a * mix(light * 12.92, curved, greaterThan(light, vec3(0.0031308)));
  #endif
  #ifdef STRAIGHT_TARGET
  color = color.a < 0.5 / 255.0 ? vec4(0.0) : vec4(color.rgb / color.a, color.a);
  #endif
  #ifdef DITHER
  // The R2 sequence in 16 bits. The noise is under half a level, so a whole value stays unchanged.
  uvec2 pixel = uvec2(v_texel);
  color += (float((pixel.x * 49471u + pixel.y * 37345u) & 65535u) / 65536.0 - 0.5) * (0.85 / 255.0);
  #endif
  #ifdef HALF_TARGET
  // Many GPUs truncate when they store half floats, which darkens every pass a little: round first.
  color = uintBitsToFloat((floatBitsToUint(clamp(color, -LARGEST_HALF, LARGEST_HALF)) + 0x1000u) & 0xFFFFE000u);
  #endif
  #ifdef PACKED_TARGET
  o_halves = uvec2(packHalf2x16(color.rg), packHalf2x16(color.ba));
  #else
  o_color = color;
  #endif
}
#endif
