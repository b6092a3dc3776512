// The variance of the sampled Gaussian that best matches the pixel-integrated one. Below sigma 1, the best match has
// the same ratio between its first two weights; the quartic fits that variance within 0.02 levels.
vec2 sampledVariance(vec2 sigma) {
  vec2 x = min(sigma, 1.0);
  vec2 narrow = (((-0.664991 * x + 1.870418) * x - 1.93569) * x + 0.866734) * x - 0.050978;
  // The least variance leaks 1e-12 to a neighbour, and keeps the weights within a float's range.
  return max(sigma * sigma + mix(vec2(1.0 / 12.0), narrow, lessThan(sigma, vec2(1.0))), 0.018);
}

// A narrow sampled Gaussian overweights its second neighbours, by up to 5 levels near black in linear light. So its
// exponent is steepened and raised by this amount, which preserves the first neighbours. nextPair clamps the peak to 1.
vec2 tailTrim(vec2 variance) {
  #ifdef LEVEL_PAIRS
  // LEVEL_PAIRS implies gamma light, where the excess does not show.
  return vec2(0.0);
  #else
  return min(0.0015 / (variance * variance * variance * variance), 1.0);
  #endif
}

// A run holds a texel's weight, and the ratio to the next one's.
vec2 runFrom(float offset, float falloff, float trim) {
  return exp(falloff * vec2(offset * offset, 2.0 * offset + 1.0) + vec2(trim, 0.0));
}

// Takes two texels from a run, and returns their weight and where to fetch them.
vec2 nextPair(inout vec2 run, float curve) {
  float next = run.x * run.y;
  vec2 weight = min(vec2(run.x, next), 1.0);
  float pair = weight.x + weight.y;
  run = vec2(next, run.y * curve) * vec2(run.y * curve, curve);
  return vec2(pair, weight.y / (pair + 1e-30));
}

// A support of six texels truncates the tails, which narrows the Gaussian and pulls it to the support's middle: by 3%
// at a variance of 1, and 11% at 1.36. The loss would show where levels meet. This returns four fifths of the loss,
// since undoing all of it flattens the peak, which errs more on dots and stripes.
vec2 truncationLoss(vec2 variance) {
  return 0.025 * variance * variance * variance * variance;
}
