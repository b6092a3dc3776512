#ifdef MASK
uniform vec4 u_toMask;
uniform float u_ownWeight;        // of a pixel in its own blur
uniform float u_backgroundWeight; // of a pixel of pure background

float background(vec2 at) {
  return clamp(1.0 - fetch(MASK, at * u_toMask.xy + u_toMask.zw).r, 0.0, 1.0);
}

float maskWeight(vec2 at) {
  float share = max(background(at), 1e-4);
  float weight = u_backgroundWeight;
  for (int power = 0; power < MASK_EXPONENT; power++) weight *= share;
  return weight;
}
#endif
