fn main() -> vec4f {
  var sum = vec4f(0.0);
  let count = select(MOST_TAPS, i32(u.count), ANY_COUNT);
  for (var i = 0; i < count; i++) {
    sum += u.taps[i].z * fetch_SOURCE(v_input + u.taps[i].xy);
  }
  // Negative weights may carry the sum out of the range of colours.
  if (ANY_COUNT && u.clamps != 0.0) {
    sum = max(min(sum, vec4f(min(sum.a, 1.0))), vec4f(0.0));
  }
  return emit(sum);
}
