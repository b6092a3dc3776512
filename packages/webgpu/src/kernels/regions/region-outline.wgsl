// The feather along some segments of a polygon's outline.
fn main() -> vec4f {
  var depth = u.feather;
  for (var i = 0; i < i32(u.segmentCount); i++) {
    depth = min(depth, distanceToSegment(v_texel, u.segments[i].xy, u.segments[i].zw));
  }
  return emit(vec4f(faded(depth)));
}
