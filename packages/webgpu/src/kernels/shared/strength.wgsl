// The factor on sigma at a point in image space.
fn strength(point: vec2f) -> f32 {
  if (HAS_SIGMA_MAP) {
    return saturate(fetch_SIGMA_MAP(point * u.toMap.xy + u.toMap.zw).r);
  }
  if (SEGMENTS == 0) {
    return 1.0;
  }
  let scaled = (point - u.rampStart) * u.rampGrowth;
  let offset = select(scaled.x + scaled.y, length(scaled), RADIAL);
  var sum = u.firstStrength;
  for (var i = 0; i < SEGMENTS; i++) {
    // The segment's end offset, the reciprocal of its length, and its change in strength.
    let segment = u.segments[i];
    sum += segment.z * saturate((offset - segment.x) * segment.y + 1.0);
  }
  return max(sum, 0.0);
}
