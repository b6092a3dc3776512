// Reading inputs. An input's name is a macro for: texture, view, wrapped, bounded. The view is a matrix and
// not a struct because some Adreno drivers drop struct members to medium precision.
#define BOUNDS view[0]
#define TEXEL_SIZE view[1].xy
#define FADE view[1].zw
#define PICTURE view[2]
#define MIRRORED view[3].xy
#define SIZE view[3].zw
#define VIEW mat4 view, bool wrapped, bool bounded

in vec2 v_texel;
in vec2 v_input;

// Applies the edge modes that the sampler cannot, and returns how much of the fetch is not transparent.
float confine(inout vec2 at, VIEW) {
  if (wrapped) {
    vec2 period = max(PICTURE.zw * (1.0 + MIRRORED), 1e-6);
    vec2 phase = mod(at - PICTURE.xy, period);
    at = mix(at, PICTURE.xy + mix(phase, min(phase, period - phase), MIRRORED), greaterThan(PICTURE.zw, vec2(0.0)));
  }
  if (!bounded) return 1.0;
  vec2 inside = clamp(at, BOUNDS.xy, BOUNDS.zw);
  vec2 coverage = max(1.0 - abs(at - inside) * FADE, 0.0);
  at = inside;
  return coverage.x * coverage.y;
}

vec4 fetch(sampler2D image, VIEW, vec2 at) {
  float coverage = confine(at, view, wrapped, bounded);
  return coverage * textureLod(image, at * TEXEL_SIZE, 0.0);
}

uvec4 exact(usampler2D image, VIEW, ivec2 at) {
  return texelFetch(image, at, 0);
}

#ifdef TILED
ivec3 locate(ivec2 tileSize, vec2 size, vec2 at) {
  vec2 tile = floor((at + 0.5) / vec2(tileSize));
  return ivec3(at - tile * vec2(tileSize), tile.x + tile.y * ceil((size.x - 0.5) / float(tileSize.x)));
}

// The four texels may lie in different layers, so they are filtered by hand.
vec4 fetch(sampler2DArray image, VIEW, vec2 at) {
  float coverage = confine(at, view, wrapped, true);
  ivec2 tileSize = textureSize(image, 0).xy;
  vec2 low = floor(at - 0.5);
  vec2 blend = at - 0.5 - low;
  vec2 high = (low + 1.0) * step(low + 1.5, SIZE);
  low += SIZE * step(low, vec2(-0.5));
  #define CORNER(x, y) texelFetch(image, locate(tileSize, SIZE, vec2(x, y)), 0)
  vec4 upper = mix(CORNER(low.x, low.y), CORNER(high.x, low.y), blend.x);
  return coverage * mix(upper, mix(CORNER(low.x, high.y), CORNER(high.x, high.y), blend.x), blend.y);
}

uvec4 exact(usampler2DArray image, VIEW, ivec2 at) {
  return texelFetch(image, locate(textureSize(image, 0).xy, SIZE, vec2(at)), 0);
}
#endif
