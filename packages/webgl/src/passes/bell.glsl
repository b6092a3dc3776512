// The variance of the sampled Gaussian that best matches the pixel-integrated one. Below sigma 1 that is the
// one with the same ratio between its first two weights, by a logistic fit to the normal distribution.
vec2 sampledVariance(vec2 sigma) {
  vec4 z = min(vec4(0.5, 0.5, 1.5, 1.5) / max(sigma.xyxy, 1e-3), 7.0);
  vec4 tail = 1.0 / (1.0 + exp(z * (1.5976 + 0.070566 * z * z)));
  vec2 narrow = -0.5 / log(max(tail.xy - tail.zw, 1e-12) / (1.0 - 2.0 * tail.xy));
  return mix(sigma * sigma + 1.0 / 12.0, narrow, lessThan(sigma, vec2(1.0)));
}

// Takes two texels from a run (weight, ratio to the next), and returns their weight and where to fetch them.
vec2 nextPair(inout vec2 run, float curve) {
  float next = run.x * run.y;
  float pair = run.x + next;
  run = vec2(next, run.y * curve) * vec2(run.y * curve, curve);
  return vec2(pair, next / (pair + 1e-30));
}

// A window of six texels cuts the tails, which narrows the kernel and pulls it to the window's middle by this
// factor: 3% at a variance of 1, 11% at 1.36. Both have to be undone, or they would show where levels meet.
vec2 windowLoss(vec2 variance) {
  return 0.031 * variance * variance * variance * variance;
}
