// A list of fetches around a point that may be sheared. See SlantStep in @gpu-blur/math.

// Each weight mixes the Catmull-Rom spline's with the B-spline's. One bilinear fetch serves the two middle texels.
fn cubicAt(at: vec2f, across: vec2f) -> vec4f {
  let past = fract(dot(at, across) - 0.5);
  let texel = at - past * across;
  let rest = 1.0 - past;
  let before = mix(-0.5 * past * rest * rest, rest * rest * rest / 6.0, u.softness);
  let next = mix(past * (0.5 + past * (2.0 - 1.5 * past)), (1.0 + 3.0 * past * (1.0 + past * rest)) / 6.0, u.softness);
  let after = mix(-0.5 * past * past * rest, past * past * past / 6.0, u.softness);
  let pair = 1.0 - before - after;
  let middle = fetch_SOURCE(texel + across * saturate(next / pair));
  let spline = pair * middle + before * fetch_SOURCE(texel - across) + after * fetch_SOURCE(texel + 2.0 * across);
  return max(spline, middle - 0.5 * abs(middle));
}

fn main() -> vec4f {
  let across = u.along.yx;
  var centre = v_input + across * (u.slope * dot(v_texel, u.along));
  // u.cycle is a start and a period, which is 0 if there is no cycle.
  centre -= across * (u.cycle.y * floor((dot(centre, across) - u.cycle.x) / max(u.cycle.y, 1.0)));
  var sum = vec4f(0.0);
  if (u.isCubic != 0.0) {
    for (var i = 0; i < i32(u.count); i++) {
      sum += u.taps[i].z * cubicAt(centre + u.taps[i].xy, across);
    }
  } else {
    for (var i = 0; i < i32(u.count); i++) {
      sum += u.taps[i].z * fetch_SOURCE(centre + u.taps[i].xy);
    }
  }
  return emit(sum);
}
