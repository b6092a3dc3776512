uniform float u_gain;
uniform float u_threshold;

void main() {
  vec4 color = fetch(SOURCE, v_input);
  float luminance = dot(color.rgb, vec3(0.2126, 0.7152, 0.0722)) / max(color.a, 1e-9);
  emit(vec4(color.rgb * (1.0 + u_gain * smoothstep(u_threshold, 1.0, luminance)), color.a));
}
