// The taps are uniforms, and those past the end of the list have no weight.
fn weighted(tap: vec3f) -> vec4f {
  return tap.z * fetch_SOURCE(v_input + tap.xy);
}

fn main() -> vec4f {
  let sum = sumOverTaps();
  // Negative weights may carry the sum out of the range of colours.
  let clamped = max(min(sum, vec4f(min(sum.a, 1.0))), vec4f(0.0));
  return emit(select(sum, clamped, ANY_COUNT && u.clamps != 0.0));
}
