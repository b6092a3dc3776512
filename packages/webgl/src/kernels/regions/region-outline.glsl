// The feather along some segments of a polygon's outline.
uniform vec4 u_segments[MAX_SEGMENTS]; // start and end
uniform int u_segmentCount;

void main() {
  vec2 point = floor(v_texel) + 0.5;
  float depth = u_feather;
  for (int i = 0; i < u_segmentCount; i++) {
    depth = min(depth, distanceToSegment(point, u_segments[i].xy, u_segments[i].zw));
  }
  emit(vec4(faded(depth)));
}
