// Writes the rules that each cell satisfies as bits in red and green, and a block side of 1 in blue.
uniform int u_ruleCount;
uniform vec3 u_bounds[MOST_RULES]; // limits on the least value, the greatest, and the greatest nearby
uniform vec2 u_slopes[MOST_RULES]; // limits on the slope along y, and on the relative slope
uniform float u_clearance;         // how many cells away is nearby

const float STEEP = 1e6;

void main() {
  vec2 at = floor(v_texel) + 0.5;
  float nearby = 0.0;
  for (float y = -u_clearance; y <= u_clearance; y++) {
    for (float x = -u_clearance; x <= u_clearance; x++) nearby = max(nearby, fetch(SOURCE, at + vec2(x, y)).g);
  }
  vec4 stats = fetch(SOURCE, at);
  // A slope of 1 stands for any steeper one too.
  vec2 slopes = stats.ba + STEEP * step(1.0, stats.ba);
  float relativeSlope = (slopes.x + slopes.y) / max(stats.r, 1.0 / STEEP);

  int satisfied = 0;
  for (int rule = 0; rule < u_ruleCount; rule++) {
    vec3 bounds = u_bounds[rule];
    bool isGentle = slopes.y <= u_slopes[rule].x && relativeSlope <= u_slopes[rule].y;
    if (isGentle && stats.r >= bounds.x && stats.g <= bounds.y && nearby <= bounds.z) satisfied |= 1 << rule;
  }
  emit(vec4(satisfied & 255, satisfied >> 8, 1.0, 0.0) / 255.0);
}
