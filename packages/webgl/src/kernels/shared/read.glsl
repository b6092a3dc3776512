// Reading inputs. An input's name is a macro for: texture, view, wrapped, bounded, fades, unfilterable, guarded.
// The view is a matrix and not a struct because some Adreno drivers drop struct members to medium precision.
#define BOUNDS view[0]
#define TEXEL_SIZE view[1].xy
#define FADE view[1].zw
#define IMAGE view[2]
#define MIRRORED view[3].xy
#define SIZE view[3].zw
#define VIEW mat4 view, bool wrapped, bool bounded, bool fades, bool unfilterable, bool guarded

in vec2 v_texel;
in vec2 v_input;

// One texel along the axis of a pass that has one.
uniform vec2 u_along;

// Applies the edge modes that the sampler cannot, and returns how much of the fetch is not transparent.
float confine(inout vec2 at, VIEW) {
  if (wrapped) {
    vec2 period = max(IMAGE.zw * (1.0 + MIRRORED), 1e-6);
    vec2 phase = mod(at - IMAGE.xy, period);
    at = mix(at, IMAGE.xy + mix(phase, min(phase, period - phase), MIRRORED), greaterThan(IMAGE.zw, vec2(0.0)));
  }
  if (!bounded) return 1.0;
  vec2 inside = clamp(at, BOUNDS.xy, BOUNDS.zw);
  vec2 coverage = max(1.0 - abs(at - inside) * FADE, 0.0);
  at = inside;
  return fades ? coverage.x * coverage.y : 1.0;
}

vec4 colorOf(vec4 texel) {
  return texel;
}

vec4 colorOf(uvec4 texel) {
  return vec4(unpackHalf2x16(texel.x), unpackHalf2x16(texel.y));
}

// A filter would spread one NaN or infinity over its whole support, so the fragment's last finite fetch, usually a
// neighbour, replaces it. The bits are tested because a compiler may assume that isnan is false.
vec4 lastFinite = vec4(0.0);

vec4 finite(vec4 color, bool guarded) {
  const uvec4 EXPONENT = uvec4(0x7F800000u);
  if (!guarded) return color;
  lastFinite = mix(color, lastFinite, equal(floatBitsToUint(color) & EXPONENT, EXPONENT));
  return lastFinite;
}

// Filters by hand: `READ` reads one texel, and `low`, `high` and `blend` say which four and how.
#define BILINEAR(READ) mix( \
  mix(READ(low.x, low.y), READ(high.x, low.y), blend.x), \
  mix(READ(low.x, high.y), READ(high.x, high.y), blend.x), \
  blend.y)

#define SAMPLED(x, y) finite(colorOf(textureLod(tex, vec2(x, y) * TEXEL_SIZE, 0.0)), guarded)
#define FETCH_FROM(Sampler) vec4 fetch(Sampler tex, VIEW, vec2 at) { \
  float coverage = confine(at, view, wrapped, bounded, fades, unfilterable, guarded); \
  if (!unfilterable) return coverage * SAMPLED(at.x, at.y); \
  vec2 low = floor(at - 0.5) + 0.5; \
  vec2 high = low + 1.0; \
  vec2 blend = at - low; \
  return coverage * BILINEAR(SAMPLED); \
}
FETCH_FROM(sampler2D)
FETCH_FROM(usampler2D)

#ifdef TILED
ivec3 locate(ivec2 tileSize, vec2 size, vec2 at) {
  vec2 tile = floor((at + 0.5) / vec2(tileSize));
  return ivec3(at - tile * vec2(tileSize), tile.x + tile.y * ceil((size.x - 0.5) / float(tileSize.x)));
}

// The four texels may lie in different slices, so they are always filtered by hand.
#define LOCATED(x, y) colorOf(texelFetch(tex, locate(tileSize, SIZE, vec2(x, y)), 0))
#define FETCH_FROM_TILES(Sampler) vec4 fetch(Sampler tex, VIEW, vec2 at) { \
  float coverage = confine(at, view, wrapped, true, fades, true, guarded); \
  ivec2 tileSize = textureSize(tex, 0).xy; \
  vec2 low = floor(at - 0.5); \
  vec2 blend = at - 0.5 - low; \
  vec2 high = (low + 1.0) * step(low + 1.5, SIZE); \
  low += SIZE * step(low, vec2(-0.5)); \
  return coverage * BILINEAR(LOCATED); \
}
FETCH_FROM_TILES(sampler2DArray)
FETCH_FROM_TILES(usampler2DArray)
#endif
