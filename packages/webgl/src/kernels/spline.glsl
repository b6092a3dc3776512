// The cubic B-spline along one axis. Its four weights are positive, so two bilinear fetches give them.

void main() {
  float t = fract(dot(v_input, u_along) - 0.5);
  float s = 1.0 - t;
  float first = s * s * s / 6.0;
  float last = t * t * t / 6.0;
  float lower = first + 2.0 / 3.0 - t * t + 3.0 * last;
  vec4 before = fetch(SOURCE, v_input - u_along * (t + first / lower));
  vec4 after = fetch(SOURCE, v_input + u_along * (s + last / (1.0 - lower)));
  emit(mix(after, before, lower));
}
