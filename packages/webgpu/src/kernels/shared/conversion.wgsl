// The image's own premultiplied pixel, in the light in which it is blurred.
fn converted(color: vec4f) -> vec4f {
  if (!TO_LINEAR) {
    return color;
  }
  let stored = color.rgb / max(color.a, 1e-6);
  if (UNBOUNDED) {
    return vec4f(color.a * fromSrgb(max(stored, vec3f(0.0))), color.a);
  }
  // A fit to the curve of fromSrgb, within 0.02 levels up to white.
  let curved = ((((0.082943 * stored - 0.29888) * stored + 0.661579) * stored + 0.52083) * stored + 0.032607) * stored + 0.000921;
  return vec4f(color.a * select(stored * (1.0 / 12.92), curved, stored > vec3f(0.04045)), color.a);
}
