// The header repeats this file for each input, with the input's name in place of NAME. One function could take the
// texture and the sampler as arguments, but compatibility mode would then count every pairing of them against a limit.

fn sampled_NAME(uv: vec2f) -> vec4f {
  return finite(textureSampleLevel(NAME_texture, NAME_sampler, uv, 0.0), NAME_reading.guarded);
}

fn fetch_NAME(wanted: vec2f) -> vec4f {
  let confined = confine(wanted, u.NAME, NAME_reading);
  let at = confined.xy;
  if (!NAME_reading.unfilterable) {
    return confined.z * sampled_NAME(at * u.NAME.texelSize);
  }
  let corner = floor(at - 0.5) + 0.5;
  let blend = at - corner;
  let low = corner * u.NAME.texelSize;
  let high = low + u.NAME.texelSize;
  let top = mix(sampled_NAME(low), sampled_NAME(vec2f(high.x, low.y)), blend.x);
  let bottom = mix(sampled_NAME(vec2f(low.x, high.y)), sampled_NAME(high), blend.x);
  return confined.z * mix(top, bottom, blend.y);
}
