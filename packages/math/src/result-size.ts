import { checkObject, isGiven, readInteger } from './checks.js';
import { BlurError } from './errors.js';
import { MAX_PIXELS, MAX_SIDE } from './limits.js';
import type { Size } from './types.js';
import { warnOfUnknownKeys } from './unknown-keys.js';

function checkWithinLimits({ width, height }: Size): Size {
  if (Math.max(width, height) <= MAX_SIDE && width * height <= MAX_PIXELS) return { width, height };
  throw new BlurError(
    'invalid-option',
    `resize gives ${width} × ${height} pixels; the limit is ${MAX_SIDE} a side and ${MAX_PIXELS} in all.`,
  );
}

export function checkResize(value: unknown): Partial<Size> {
  const given = checkObject('resize', value, '{ width, height }, or one of the two');
  const [width, height] = (['width', 'height'] as const).map((side) =>
    isGiven(given[side]) ? readInteger(`resize.${side}`, given[side], 1, MAX_SIDE) : undefined,
  );
  if (width && height) return checkWithinLimits({ width, height });
  if (!width && !height) throw new BlurError('invalid-option', 'resize needs a width, a height, or both.');
  // A missing side may be misspelt. With both sides there is no warning, since the object may be an image with other
  // keys.
  warnOfUnknownKeys(given, {
    owner: 'resize',
    keys: ['width', 'height'],
    synonyms: { w: 'width', h: 'height' },
  });
  return { width, height };
}

/** The size of a blur's result. A side that `resize` leaves out keeps the proportions of the source. */
export function resultSize({ resize = {} }: { resize?: Partial<Size> }, source: Size): Size {
  const scale = resize.width ? resize.width / source.width : (resize.height ?? source.height) / source.height;
  const scaled = (side: number): number => Math.max(Math.round(side * scale), 1);
  return checkWithinLimits({
    width: resize.width ?? scaled(source.width),
    height: resize.height ?? scaled(source.height),
  });
}
