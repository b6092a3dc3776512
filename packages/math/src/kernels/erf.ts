/** Below this the series converges fast, and above it the continued fraction does. */
const SERIES_LIMIT = 2;

/** 1 − erf(x), to about 1e-13 of its own size, so that far tails keep their digits. */
export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  const bell = Math.exp(-x * x) / Math.sqrt(Math.PI);
  if (x < SERIES_LIMIT) {
    // erf x = 2·bell · Σ 2ⁿx²ⁿ⁺¹/(2n+1)!!, whose terms are all positive, so nothing cancels.
    let sum = 0;
    for (let term = x, n = 3; term > sum * 1e-17; term *= (2 * x * x) / n, n += 2) sum += term;
    return 1 - 2 * bell * sum;
  }
  let fraction = x;
  for (let depth = 60; depth > 0; depth--) fraction = x + depth / 2 / fraction;
  return bell / fraction;
}
