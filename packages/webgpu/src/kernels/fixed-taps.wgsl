fn weighted(tap: vec3f) -> vec4f {
  return tap.z * fetch_SOURCE(v_input + tap.xy);
}

fn main() -> vec4f {
  return emit(sumOverTaps());
}
