// A disc as a sum of runs, from the prefix sums of its rows. Only differences are used, so the sums may wrap around.
fn runSum(centre: vec2i, halfWidth: i32) -> vec4u {
  return exact_SOURCE(centre + vec2i(halfWidth + 1, 0)) - exact_SOURCE(centre - vec2i(halfWidth, 0));
}

fn main() -> vec4f {
  let centre = vec2i(v_input);
  var sum = vec4f(0.0);
  for (var i = 0; i < i32(u.count); i++) {
    let row = vec2i(0, i32(u.runs[i].x));
    let halfWidth = i32(u.runs[i].y);
    sum += u.runs[i].z * vec4f(runSum(centre - row, halfWidth) + runSum(centre + row, halfWidth));
  }
  // u.unit is the colour that a sum of 1 stands for.
  return emit(sum * u.unit);
}
