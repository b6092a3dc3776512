// Addresses texels by their index along the fragment's own line, which is a row or a column.
uniform ivec2 u_along;
uniform int u_length;

int ownIndex() {
  return int(dot(floor(v_texel), vec2(u_along)));
}

ivec2 onLine(int index) {
  return u_along * index + u_along.yx * ivec2(v_texel);
}
