uniform vec4 u_toImage;
uniform vec2 u_sigma;
uniform vec2 u_saturation;
uniform float u_overFirstSigma; // the larger sigma, divided by the sigma at which level 0 begins
uniform float u_lastLevel;
uniform float u_reach;     // where the Gaussian is truncated, in deviations
uniform float u_softReach; // the same for a pixel that is partly subject
uniform vec4 u_toLevel[26]; // from image space to the atlas, for enough levels to reach sigma 10,000
uniform vec2 u_levelVariance[26];

// A two-axis Gaussian by the recurrence of gauss.glsl. A macro, since the input may be of either sampler type.
#define GATHER(INPUT, COLUMNS, ROWS) \
  int y = 0; do { \
    vec2 row = nextPair(column, curve.y); \
    vec2 line = lineStart; \
    int x = 0; do { \
      vec2 tap = nextPair(line, curve.x); \
      total += tap.x * row.x; \
      sum += tap.x * row.x * fetch(INPUT, first + vec2(2 * x, 2 * y) + vec2(tap.y, row.y)); \
    } while (++x < COLUMNS); \
  } while (++y < ROWS);

void main() {
  vec2 at = (floor(v_texel) + 0.5) * u_toImage.xy + u_toImage.zw;
  float amount = strength(at);
  bool isSoft = false;
  #ifdef MASK
  // A pixel that is partly subject weighs little itself, so the tail matters. On pure subject the blur is hidden.
  float share = background(at);
  isSoft = share > 1e-4 && share < 1.0;
  #endif
  vec2 variance = sampledVariance(min(u_sigma * amount, u_saturation));
  vec2 trim = tailTrim(variance);
  int level = int(floor(min(2.0 * log2(max(amount * u_overFirstSigma, 0.5)), u_lastLevel)));
  #ifdef ONLY_LEVELS
  const bool isOnLevel = true;
  #else
  bool isOnLevel = level >= 0;
  #endif
  #ifdef ATLAS
  if (isOnLevel) {
    vec4 toLevel = u_toLevel[level];
    at = at * toLevel.xy + toLevel.zw;
    variance = (variance - u_levelVariance[level]) * toLevel.xy * toLevel.xy;
  }
  #endif

  // A narrow kernel's centre is heavy, so its first neighbours matter even far out in its tail.
  vec2 pairs = ceil(max((isSoft ? u_softReach : u_reach) * sqrt(variance), 2.0 * step(0.055, variance)));
  vec2 middle = floor(at + 0.5);
  #ifdef LEVEL_PAIRS
  bool hasFixedSupport = isOnLevel && !isSoft;
  if (hasFixedSupport) {
    pairs = vec2(LEVEL_PAIRS);
    vec2 loss = truncationLoss(variance);
    variance += variance * loss;
    at += (at - middle) * loss;
  }
  #endif
  vec2 first = middle + 0.5 - pairs;
  vec2 offset = first - at;
  vec2 falloff = -0.5 / variance - trim;
  vec2 curve = exp(2.0 * falloff);
  vec2 lineStart = runFrom(offset.x, falloff.x, trim.x);
  vec2 column = runFrom(offset.y, falloff.y, trim.y);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  #ifdef ATLAS
  #ifdef LEVEL_PAIRS
  if (hasFixedSupport) {
    GATHER(ATLAS, LEVEL_PAIRS, LEVEL_PAIRS)
  } else
  #endif
  #if defined(MASK) || !defined(LEVEL_PAIRS)
  if (isOnLevel) {
    GATHER(ATLAS, int(pairs.x), int(pairs.y))
  } else
  #endif
  #endif
  {
    GATHER(SOURCE, int(pairs.x), int(pairs.y))
  }
  emit(sum / total);
}
