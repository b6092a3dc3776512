// The twin of weights.glsl in @gpu-blur/webgl, whose comments derive the constants.

// The variance of the sampled Gaussian that best matches the pixel-integrated one.
fn sampledVariance(sigma: vec2f) -> vec2f {
  let x = min(sigma, vec2f(1.0));
  let narrow = (((-0.664991 * x + 1.870418) * x - 1.93569) * x + 0.866734) * x - 0.050978;
  return max(sigma * sigma + select(vec2f(1.0 / 12.0), narrow, sigma < vec2f(1.0)), vec2f(0.018));
}

// How much to steepen a narrow sampled Gaussian, which would overweight its second neighbours.
fn tailTrim(variance: vec2f) -> vec2f {
  if (LEVEL_PAIRS > 0) {
    return vec2f(0.0);
  }
  return min(0.0015 / (variance * variance * variance * variance), vec2f(1.0));
}

// A run holds a texel's weight, and the ratio to the next one's.
fn runFrom(offset: f32, falloff: f32, trim: f32) -> vec2f {
  return exp(falloff * vec2f(offset * offset, 2.0 * offset + 1.0) + vec2f(trim, 0.0));
}

// Takes two texels from a run, and returns their weight and where to fetch them.
fn nextPair(run: ptr<function, vec2f>, curve: f32) -> vec2f {
  let now = *run;
  let next = now.x * now.y;
  let weight = min(vec2f(now.x, next), vec2f(1.0));
  let pair = weight.x + weight.y;
  *run = vec2f(next, now.y * curve) * vec2f(now.y * curve, curve);
  return vec2f(pair, weight.y / (pair + 1e-30));
}

// The share of the variance to add back when a support of six texels truncates the tails.
fn truncationLoss(variance: vec2f) -> vec2f {
  return 0.025 * variance * variance * variance * variance;
}
