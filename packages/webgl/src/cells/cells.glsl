// Two triangles for each cell of the picture, which have no area unless the cell or a neighbour is chosen.
uniform vec4 u_span;        // these two as in vertex.glsl
uniform vec4 u_toInput;
uniform vec4 u_toTexel;     // scale and offset from cells to the layer's texels
uniform float u_grain;      // corners lie on multiples of so many texels
uniform vec2 u_margin;      // in cells
uniform sampler2D u_survey; // see survey.ts
out vec2 v_texel;
out vec2 v_input;

// A cell is chosen if it keeps the first rule and no other.
const int MOST_RULES = 6;
uniform int u_ruleCount;
uniform vec3 u_bounds[MOST_RULES]; // on its least value, its greatest, and the greatest nearby
uniform vec2 u_slopes[MOST_RULES]; // on its slope, and on that over its least value

const float FAR = 1e6;

bool keepsRule(vec4 facts, int rule) {
  vec3 bounds = u_bounds[rule];
  // A slope of 1 stands for any steeper one too.
  float slope = facts.b < 1.0 ? facts.b : FAR;
  bool isGentle = slope <= u_slopes[rule].x && slope <= u_slopes[rule].y * max(facts.r, 1.0 / FAR);
  return isGentle && facts.r >= bounds.x && facts.g <= bounds.y && facts.a <= bounds.z;
}

bool isChosen(vec4 facts) {
  bool chosen = keepsRule(facts, 0);
  for (int rule = 1; rule < u_ruleCount; rule++) chosen = chosen && !keepsRule(facts, rule);
  return chosen;
}

// Where a point, given in cells, is drawn. The outer cells go on over the layer's gutter.
vec2 inViewport(vec2 point) {
  point += FAR * (step(vec2(textureSize(u_survey, 0)), point) - step(point, vec2(0.0)));
  vec2 texel = u_grain * floor((point * u_toTexel.xy + u_toTexel.zw) / u_grain + 0.5);
  return clamp((texel - u_span.xy) / u_span.zw, 0.0, 1.0);
}

void main() {
  ivec2 count = textureSize(u_survey, 0);
  int index = gl_VertexID / 6;
  ivec2 cell = ivec2(index % count.x, index / count.x);
  bool isInView = all(notEqual(inViewport(vec2(cell)), inViewport(vec2(cell + 1))));
  ivec2 reach = isInView ? ivec2(ceil(u_margin)) : ivec2(0);

  // The box around all that is wanted of this cell, from its own corner.
  vec2 low = vec2(1.0);
  vec2 high = vec2(0.0);
  for (int y = -reach.y; y <= reach.y; y++) {
    for (int x = -reach.x; x <= reach.x; x++) {
      if (!isChosen(texelFetch(u_survey, clamp(cell + ivec2(x, y), ivec2(0), count - 1), 0))) continue;
      low = min(low, max(vec2(x, y) - u_margin, 0.0));
      high = max(high, min(vec2(x, y) + 1.0 + u_margin, 1.0));
    }
  }

  int vertex = gl_VertexID % 6;
  int corner = vertex < 3 ? vertex : vertex - 2;
  vec2 at = inViewport(vec2(cell) + mix(low, max(low, high), vec2(corner & 1, corner >> 1)));
  v_texel = u_span.xy + at * u_span.zw;
  v_input = v_texel * u_toInput.xy + u_toInput.zw;
  gl_Position = vec4(at * 2.0 - 1.0, 0.0, 1.0);
}
