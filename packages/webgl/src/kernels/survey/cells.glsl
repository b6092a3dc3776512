// Two triangles for each cell of the image, which have no area unless the cell or a neighbour is chosen.
uniform vec4 u_span;        // these two as in vertex.glsl
uniform vec4 u_toInput;
uniform vec4 u_toTexel;     // scale and offset from cells to the raster's texels
uniform float u_alignment;  // corners lie on multiples of this many texels
uniform vec2 u_margin;      // in cells
uniform sampler2D u_survey; // see SurveyResult in @gpu-blur/gpu
out vec2 v_texel;
out vec2 v_input;

uniform int u_askedRules;
uniform int u_wantedRules;

const float FAR = 1e6;

ivec3 surveyOf(ivec2 cell) {
  return ivec3(255.0 * texelFetch(u_survey, clamp(cell, ivec2(0), textureSize(u_survey, 0) - 1), 0).rgb + 0.5);
}

bool isChosen(ivec3 survey) {
  return ((survey.r | survey.g << 8) & u_askedRules) == u_wantedRules;
}

// Maps a point from cells to the viewport. The outer cells extend over the raster's gutter.
vec2 inViewport(vec2 point) {
  point += FAR * (step(vec2(textureSize(u_survey, 0)), point) - step(point, vec2(0.0)));
  vec2 texel = u_alignment * floor((point * u_toTexel.xy + u_toTexel.zw) / u_alignment + 0.5);
  return clamp((texel - u_span.xy) / u_span.zw, 0.0, 1.0);
}

void main() {
  ivec2 count = textureSize(u_survey, 0);
  int index = gl_VertexID / 6;
  ivec2 cell = ivec2(index % count.x, index / count.x);
  ivec3 survey = surveyOf(cell);

  // The box that this cell draws, from its own corner.
  vec2 low = vec2(1.0);
  vec2 high = vec2(0.0);
  if (isChosen(survey)) {
    // The first cell of a block draws all of it, since texels along a triangle's edge are shaded twice.
    low = vec2(0.0);
    high = vec2((cell & (survey.b - 1)) == ivec2(0) ? survey.b : 0);
  } else {
    bool isInView = all(notEqual(inViewport(vec2(cell)), inViewport(vec2(cell + 1))));
    ivec2 reach = isInView ? ivec2(ceil(u_margin)) : ivec2(0);
    for (int y = -reach.y; y <= reach.y; y++) {
      for (int x = -reach.x; x <= reach.x; x++) {
        if (!isChosen(surveyOf(cell + ivec2(x, y)))) continue;
        low = min(low, max(vec2(x, y) - u_margin, 0.0));
        high = max(high, min(vec2(x, y) + 1.0 + u_margin, 1.0));
      }
    }
  }

  int vertex = gl_VertexID % 6;
  int corner = vertex < 3 ? vertex : vertex - 2;
  vec2 at = inViewport(vec2(cell) + mix(low, max(low, high), vec2(corner & 1, corner >> 1)));
  v_texel = u_span.xy + at * u_span.zw;
  v_input = v_texel * u_toInput.xy + u_toInput.zw;
  gl_Position = vec4(at * 2.0 - 1.0, 0.0, 1.0);
}
