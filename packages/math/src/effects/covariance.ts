import type { Axis, Pair } from '../types.js';

/** The variance of a Gaussian on each axis, and the covariance between them. The y axis points down. */
export interface Covariance {
  variances: Pair;
  xy: number;
}

/**
 * A Gaussian as a line and a blur across it (Geusebroek et al.). Along `axis` it has the deviation `along`. At an offset
 * t on that axis it is centred on `slope` · t on the other axis, with the deviation `across`.
 */
export interface SlantedGaussian {
  axis: Axis;
  along: number;
  slope: number;
  across: number;
}

const RADIANS_PER_DEGREE = Math.PI / 180;

export function covarianceOf([first, second]: Pair, degrees: number): Covariance {
  const radians = (degrees % 180) * RADIANS_PER_DEGREE;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return {
    variances: [(first * cos) ** 2 + (second * sin) ** 2, (first * sin) ** 2 + (second * cos) ** 2],
    xy: (first ** 2 - second ** 2) * cos * sin,
  };
}

/** The inverse of `covarianceOf`. The first sigma is the larger. */
export function sigmaAndAngleOf({ variances: [xx, yy], xy }: Covariance): { sigma: Pair; angle: number } {
  const [mean, spread] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  return {
    sigma: [Math.sqrt(mean + spread), Math.sqrt(Math.max(mean - spread, 0))],
    angle: Math.atan2(2 * xy, xx - yy) / 2 / RADIANS_PER_DEGREE,
  };
}

/** The axis that is nearer to the Gaussian's long one. A line along it has a slope of at most 1. */
export function nearerAxis({ variances }: Covariance): Axis {
  return variances[0] >= variances[1] ? 0 : 1;
}

export function slanted({ variances, xy }: Covariance, axis: Axis): SlantedGaussian {
  const slope = variances[axis] > 0 ? xy / variances[axis] : 0;
  const across = Math.sqrt(Math.max(variances[1 - axis] - slope * xy, 0));
  return { axis, along: Math.sqrt(variances[axis]), slope, across };
}
