// The image's own pixel, premultiplied and in the light in which it is blurred.
vec4 converted(vec4 color) {
  #ifdef TO_LINEAR
  #ifndef STRAIGHT_SOURCE
  color.rgb /= max(color.a, 1e-6);
  #endif
  #ifdef UNBOUNDED
  vec3 stored = max(color.rgb, 0.0);
  vec3 curved = pow((stored + 0.055) / 1.055, vec3(2.4));
  #else
  // A fit to that power, within 0.02 levels up to white.
  vec3 stored = color.rgb;
  vec3 curved = ((((0.082943 * stored - 0.29888) * stored + 0.661579) * stored + 0.52083) * stored + 0.032607) * stored + 0.000921;
  #endif
  color.rgb = color.a * mix(stored * (1.0 / 12.92), curved, greaterThan(stored, vec3(0.04045)));
  #elif defined(STRAIGHT_SOURCE)
  color.rgb *= color.a;
  #endif
  return color;
}
