import { invalidOption, MAX_SIGMA, show, warnOnce } from '@gpu-blur/math/internal';

/** The largest radius whose sigma is within the limit. */
function maxRadius(): number {
  return Math.floor(MAX_SIGMA * Math.sqrt(6)) - 1;
}

/**
 * The sigma of the Gaussian that has the variance of StackBlur's kernel, or 0 where StackBlur does not blur. That
 * kernel is a triangle, whose variance is r(r + 2) / 6. Integrating a Gaussian over each pixel adds 1/12 to σ².
 */
export function sigmaOfRadius(radius: unknown): number {
  // StackBlur accepts whatever converts to a number, such as a slider's value, and drops the fraction.
  const whole = Math.floor(Number(radius));
  // StackBlur ignores such a call, so an error here would break a program that runs today.
  if (Number.isNaN(whole)) warnOnce(`The radius is ${show(radius)}, not a number, so nothing is blurred.`);
  if (!(whole >= 1)) return 0;
  if (whole > maxRadius()) throw invalidOption('radius', radius, `at most ${maxRadius()}`);
  return Math.sqrt((whole * (whole + 2)) / 6 - 1 / 12);
}
