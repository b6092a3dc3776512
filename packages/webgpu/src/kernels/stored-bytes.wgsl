// The GPU decodes what is read from an -srgb texture. This gets the stored values back.
fn main() -> vec4f {
  let light = fetch_SOURCE(v_input);
  return vec4f(toSrgb(light.rgb), light.a);
}
