// coverageAlongRow of @gpu-blur/math, without the feather along a polygon's outline.
uniform vec4 u_box; // centre and half size
uniform bool u_isEllipse;
uniform vec2 u_cornerRadii[4]; // clockwise from the top left

float depthInBox(vec2 point) {
  vec2 fromCentre = point - u_box.xy;
  if (u_isEllipse) return (1.0 - length(fromCentre / u_box.zw)) * min(u_box.z, u_box.w);
  vec2 toSides = u_box.zw - abs(fromCentre);
  float depth = min(toSides.x, toSides.y);
  for (int corner = 0; corner < 4; corner++) {
    vec2 signs = vec2(corner == 1 || corner == 2 ? 1.0 : -1.0, corner < 2 ? -1.0 : 1.0);
    vec2 radii = u_cornerRadii[corner];
    vec2 past = signs * fromCentre - u_box.zw + radii;
    if (min(past.x, past.y) > 0.0 && min(radii.x, radii.y) > 0.0) {
      vec2 stretch = vec2(1.0, radii.x / radii.y);
      float reach = length(past * stretch);
      depth = min(depth, (radii.x - reach) * reach / length(past * stretch * stretch));
    }
  }
  return depth;
}

#ifdef MAX_POINTS
uniform vec4 u_points[MAX_POINTS / 2]; // two in each, since a GPU need not have more than 224 vectors
uniform int u_pointCount;
uniform bool u_isEvenOdd;
uniform float u_onEdge;

vec2 pointAt(int index) {
  vec4 both = u_points[index >> 1];
  return (index & 1) == 0 ? both.xy : both.zw;
}

bool isInPolygon(vec2 point) {
  int winding = 0;
  bool onEdge = false;
  vec2 start = pointAt(u_pointCount - 1);
  for (int i = 0; i < u_pointCount; i++) {
    vec2 end = pointAt(i);
    int direction = int(start.y <= point.y) - int(end.y <= point.y);
    float side = (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
    if (float(direction) * side > 0.0) winding += direction;
    onEdge = onEdge || distanceToSegment(point, start, end) <= u_onEdge;
    start = end;
  }
  return onEdge || (u_isEvenOdd ? winding & 1 : winding) != 0;
}
#endif

void main() {
  vec2 point = floor(v_texel) + 0.5;
  float depth = depthInBox(point);
  #ifdef MAX_POINTS
  if (!isInPolygon(point)) depth = -1.0;
  #endif
  emit(vec4(faded(depth)));
}
