// The mean of the nearest texels along an axis.
fn main() -> vec4f {
  let first = floor(v_input - u.along * (u.count - 1.0) / 2.0) + 0.5;
  var sum = vec4f(0.0);
  for (var index = 0.0; index < u.count; index += 1.0) {
    sum += fetch_SOURCE(first + u.along * index);
  }
  return emit(sum / u.count);
}
