fn weighted(tap: vec3f) -> vec4f {
  let wanted = floor(v_input + tap.xy) + 0.5;
  let at = clamp(wanted, u.firstPixel, u.lastPixel);
  // u.fade is 1 on an axis past whose ends there is nothing.
  var weight = select(tap.z, 0.0, dot(abs(wanted - at), u.fade) > 0.0);
  if (HAS_MASK) {
    weight *= maskWeight(at);
  }
  if (WEIGHTS_ONLY) {
    return vec4f(weight);
  }
  return weight * converted(fetch_SOURCE(at));
}

fn main() -> vec4f {
  return emit(sumOverTaps());
}
