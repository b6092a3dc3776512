// Turns each cell's facts into the rules that it keeps, as bits in red and green. It is a block of its own.
uniform int u_ruleCount;
uniform vec3 u_bounds[MOST_RULES]; // on its least value, its greatest, and the greatest nearby
uniform vec2 u_slopes[MOST_RULES]; // on its slope along y, and on both slopes over its least value
uniform float u_clearance;         // how many cells away is nearby

const float STEEP = 1e6;

void main() {
  vec2 at = floor(v_texel) + 0.5;
  float nearby = 0.0;
  for (float y = -u_clearance; y <= u_clearance; y++) {
    for (float x = -u_clearance; x <= u_clearance; x++) nearby = max(nearby, fetch(SOURCE, at + vec2(x, y)).g);
  }
  vec4 facts = fetch(SOURCE, at);
  // A slope of 1 stands for any steeper one too.
  vec2 slopes = facts.ba + STEEP * step(1.0, facts.ba);
  float relativeSlope = (slopes.x + slopes.y) / max(facts.r, 1.0 / STEEP);

  int kept = 0;
  for (int rule = 0; rule < u_ruleCount; rule++) {
    vec3 bounds = u_bounds[rule];
    bool isGentle = slopes.y <= u_slopes[rule].x && relativeSlope <= u_slopes[rule].y;
    if (isGentle && facts.r >= bounds.x && facts.g <= bounds.y && nearby <= bounds.z) kept |= 1 << rule;
  }
  emit(vec4(kept & 255, kept >> 8, 1.0, 0.0) / 255.0);
}
