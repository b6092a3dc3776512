// The factor on sigma at a point in image space.
#if defined(SIGMA_MAP)
uniform vec4 u_toMap;

float strength(vec2 point) {
  return clamp(fetch(SIGMA_MAP, point * u_toMap.xy + u_toMap.zw).r, 0.0, 1.0);
}
#elif defined(SEGMENTS)
uniform vec2 u_rampStart;  // a point where the offset is 0
uniform vec2 u_rampGrowth; // the offset's change per pixel
uniform float u_firstStrength;
uniform vec3 u_segments[SEGMENTS]; // end offset, 1 / length, change in strength

float strength(vec2 point) {
  vec2 scaled = (point - u_rampStart) * u_rampGrowth;
  #ifdef RADIAL
  float offset = length(scaled);
  #else
  float offset = scaled.x + scaled.y;
  #endif
  float sum = u_firstStrength;
  for (int i = 0; i < SEGMENTS; i++) {
    sum += u_segments[i].z * clamp((offset - u_segments[i].x) * u_segments[i].y + 1.0, 0.0, 1.0);
  }
  return max(sum, 0.0);
}
#else
float strength(vec2 point) {
  return 1.0;
}
#endif
