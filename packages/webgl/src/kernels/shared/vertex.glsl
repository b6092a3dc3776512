// One triangle that covers the viewport.
uniform vec4 u_span;    // the raster's texel coordinates at the viewport's origin, and across it
uniform vec4 u_toInput; // scale and offset from those to the main input's texel space
out vec2 v_texel;
out vec2 v_input;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  v_texel = u_span.xy + corner * u_span.zw;
  v_input = v_texel * u_toInput.xy + u_toInput.zw;
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
