import { checkKeyword, checkObject, type Axis } from '@gpu-blur/math/internal';

/** Options of an integral image. */
export interface IntegralOptions {
  /** Which way to sum. Default `both`. */
  axis?: 'x' | 'y' | 'both';
}

export function checkIntegralAxes(options?: IntegralOptions): Axis[] {
  const axis = checkObject('options', options ?? {}, "an object such as { axis: 'x' }").axis ?? 'both';
  return checkKeyword('axis', axis, ['x', 'y', 'both']) === 'both' ? [0, 1] : axis === 'x' ? [0] : [1];
}
