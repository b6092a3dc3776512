uniform float u_feather;

// How much of the blur shows this far inside the shape.
float faded(float depth) {
  return depth >= u_feather ? 1.0 : smoothstep(0.0, u_feather + 1e-9, depth);
}

float distanceToSegment(vec2 point, vec2 start, vec2 end) {
  vec2 along = end - start;
  vec2 from = point - start;
  return length(from - along * clamp(dot(from, along) / max(dot(along, along), 1e-12), 0.0, 1.0));
}
