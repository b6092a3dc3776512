// The picture's own pixel, premultiplied and in the light in which it is blurred.
vec4 decoded(vec4 color) {
  #ifdef DECODE_LIGHT
  #ifndef STRAIGHT_SOURCE
  color.rgb /= max(color.a, 1e-6);
  #endif
  vec3 stored = max(color.rgb, 0.0);
  vec3 base = stored * (1.0 / 1.055) + 0.055 / 1.055;
  #ifdef UNBOUNDED
  vec3 curved = pow(base, vec3(2.4));
  #else
  // A fit to that power, within 0.03 levels up to white. Roots are single instructions everywhere; pow is not.
  vec3 root = sqrt(base);
  vec3 curved = base * base * (0.553138 * sqrt(root) + 0.526804 * root - 0.079942);
  #endif
  color.rgb = color.a * mix(stored * (1.0 / 12.92), curved, greaterThan(stored, vec3(0.04045)));
  #elif defined(STRAIGHT_SOURCE)
  color.rgb *= color.a;
  #endif
  return color;
}
