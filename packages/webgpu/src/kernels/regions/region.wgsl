// coverageAlongRow of @gpu-blur/math, without the feather along a polygon's outline.
fn depthInBox(point: vec2f) -> f32 {
  let fromCentre = point - u.box.xy;
  let halfSize = u.box.zw;
  if (u.isEllipse != 0.0) {
    return (1.0 - length(fromCentre / halfSize)) * min(halfSize.x, halfSize.y);
  }
  let toSides = halfSize - abs(fromCentre);
  var depth = min(toSides.x, toSides.y);
  // The corners run clockwise from the top left.
  for (var corner = 0; corner < 4; corner++) {
    let signs = vec2f(select(-1.0, 1.0, corner == 1 || corner == 2), select(1.0, -1.0, corner < 2));
    let radii = u.cornerRadii[corner].xy;
    let past = signs * fromCentre - halfSize + radii;
    if (min(past.x, past.y) > 0.0 && min(radii.x, radii.y) > 0.0) {
      let stretch = vec2f(1.0, radii.x / radii.y);
      let reach = length(past * stretch);
      depth = min(depth, (radii.x - reach) * reach / length(past * stretch * stretch));
    }
  }
  return depth;
}

fn isInPolygon(point: vec2f) -> bool {
  var winding = 0;
  var onEdge = false;
  let count = i32(u.pointCount);
  var start = u.points[count - 1].xy;
  for (var i = 0; i < count; i++) {
    let end = u.points[i].xy;
    let direction = i32(start.y <= point.y) - i32(end.y <= point.y);
    let side = (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
    if (f32(direction) * side > 0.0) {
      winding += direction;
    }
    onEdge = onEdge || distanceToSegment(point, start, end) <= u.onEdge;
    start = end;
  }
  return onEdge || select(winding, winding & 1, u.isEvenOdd != 0.0) != 0;
}

fn main() -> vec4f {
  var depth = depthInBox(v_texel);
  if (MAX_POINTS > 0 && !isInPolygon(v_texel)) {
    depth = -1.0;
  }
  return emit(vec4f(faded(depth)));
}
