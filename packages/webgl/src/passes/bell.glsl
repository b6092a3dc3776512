// The variance of the sampled Gaussian that best matches the pixel-integrated one. Below sigma 1 that is the
// one with the same ratio between its first two weights, to which this quartic is a fit within 0.02 levels.
vec2 sampledVariance(vec2 sigma) {
  vec2 x = min(sigma, 1.0);
  vec2 narrow = (((-0.664991 * x + 1.870418) * x - 1.93569) * x + 0.866734) * x - 0.050978;
  // The least variance leaks 1e-12 to a neighbour, and keeps the weights within a float's range.
  return max(sigma * sigma + mix(vec2(1.0 / 12.0), narrow, lessThan(sigma, vec2(1.0))), 0.018);
}

// Takes two texels from a run (weight, ratio to the next), and returns their weight and where to fetch them.
vec2 nextPair(inout vec2 run, float curve) {
  float next = run.x * run.y;
  float pair = run.x + next;
  run = vec2(next, run.y * curve) * vec2(run.y * curve, curve);
  return vec2(pair, next / (pair + 1e-30));
}

// A window of six texels cuts the tails, which narrows the kernel and pulls it to the window's middle: by 3% at a
// variance of 1, and 11% at 1.36. That would show where levels meet. This is four fifths of it, since undoing it all
// flattens the peak, which errs more on dots and stripes.
vec2 windowLoss(vec2 variance) {
  return 0.025 * variance * variance * variance * variance;
}
