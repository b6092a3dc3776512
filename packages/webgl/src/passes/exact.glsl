// Reads one texel of integers.
uvec4 exact(usampler2D image, VIEW, ivec2 at) {
  return texelFetch(image, at, 0);
}

#ifdef TILED
uvec4 exact(usampler2DArray image, VIEW, ivec2 at) {
  return texelFetch(image, locate(textureSize(image, 0).xy, SIZE, vec2(at)), 0);
}
#endif
