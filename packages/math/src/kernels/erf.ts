/** The series converges fast below this value, and the continued fraction above it. */
const SERIES_LIMIT = 2;

/** 1 − erf(x), with a relative error of about 1e-13, so that far tails stay accurate. */
export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  const bell = Math.exp(-x * x) / Math.sqrt(Math.PI);
  if (x < SERIES_LIMIT) {
    // erf x = 2·bell · Σ 2ⁿx²ⁿ⁺¹/(2n+1)!!, whose terms are all positive, so nothing cancels.
    let sum = 0;
    let term = x;
    for (let n = 3; term > sum * 1e-17; n += 2) {
      sum += term;
      term *= (2 * x * x) / n;
    }
    return 1 - 2 * bell * sum;
  }
  let fraction = x;
  for (let depth = 60; depth > 0; depth--) fraction = x + depth / 2 / fraction;
  return bell / fraction;
}
