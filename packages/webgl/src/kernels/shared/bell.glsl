// The variance of the sampled Gaussian that best matches the pixel-integrated one. Below sigma 1 that is the
// one with the same ratio between its first two weights, to which this quartic is a fit within 0.02 levels.
vec2 sampledVariance(vec2 sigma) {
  vec2 x = min(sigma, 1.0);
  vec2 narrow = (((-0.664991 * x + 1.870418) * x - 1.93569) * x + 0.866734) * x - 0.050978;
  // The least variance leaks 1e-12 to a neighbour, and keeps the weights within a float's range.
  return max(sigma * sigma + mix(vec2(1.0 / 12.0), narrow, lessThan(sigma, vec2(1.0))), 0.018);
}

// That Gaussian gives a second neighbour too much: up to 5 levels in linear light, near black. So a bell is made
// steeper by this much and raised by as much, which keeps the first neighbours. nextPair cuts the peak back to 1.
vec2 tailTrim(vec2 variance) {
  #ifdef LEVEL_PAIRS
  // That is gamma light, which does not show it.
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

// A window of six texels cuts the tails, which narrows the kernel and pulls it to the window's middle: by 3% at a
// variance of 1, and 11% at 1.36. That would show where levels meet. This is four fifths of it, since undoing it all
// flattens the peak, which errs more on dots and stripes.
vec2 windowLoss(vec2 variance) {
  return 0.025 * variance * variance * variance * variance;
}
