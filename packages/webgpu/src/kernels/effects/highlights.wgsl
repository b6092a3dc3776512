fn main() -> vec4f {
  let color = fetch_SOURCE(v_input);
  let luminance = dot(color.rgb, vec3f(0.2126, 0.7152, 0.0722)) / max(color.a, 1e-9);
  return emit(vec4f(color.rgb * (1.0 + u.gain * smoothstep(u.threshold, 1.0, luminance)), color.a));
}
