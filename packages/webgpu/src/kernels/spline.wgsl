// The cubic B-spline along one axis. Its four weights are positive, so two bilinear fetches give them.
fn main() -> vec4f {
  let t = fract(dot(v_input, u.along) - 0.5);
  let s = 1.0 - t;
  let first = s * s * s / 6.0;
  let last = t * t * t / 6.0;
  let lower = first + 2.0 / 3.0 - t * t + 3.0 * last;
  let before = fetch_SOURCE(v_input - u.along * (t + first / lower));
  let after = fetch_SOURCE(v_input + u.along * (s + last / (1.0 - lower)));
  return emit(mix(after, before, lower));
}
