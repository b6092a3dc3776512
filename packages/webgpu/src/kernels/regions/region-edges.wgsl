// How much of the blur shows this far inside the shape.
fn faded(depth: f32) -> f32 {
  return select(smoothstep(0.0, u.feather + 1e-9, depth), 1.0, depth >= u.feather);
}

fn distanceToSegment(point: vec2f, start: vec2f, end: vec2f) -> f32 {
  let along = end - start;
  let offset = point - start;
  return length(offset - along * saturate(dot(offset, along) / max(dot(along, along), 1e-12)));
}
