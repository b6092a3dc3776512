uvec4 exact(usampler2D tex, VIEW, ivec2 at) {
  return texelFetch(tex, at, 0);
}

#ifdef TILED
uvec4 exact(usampler2DArray tex, VIEW, ivec2 at) {
  return texelFetch(tex, locate(textureSize(tex, 0).xy, SIZE, vec2(at)), 0);
}
#endif
