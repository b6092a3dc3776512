import StackBlur from '@gpu-blur/compat/stackblur';
import { measureError, referenceBlur } from '@gpu-blur/math';
import { height, picture, width } from './picture.js';

export function stackBlurError(radius) {
  const blurred = StackBlur.imageDataRGBA(
    { ...picture, data: picture.data.slice() },
    0,
    0,
    width,
    height,
    radius,
  );
  const sigma = Math.sqrt((radius * (radius + 2)) / 6 - 1 / 12);
  return measureError(blurred, referenceBlur(picture, { sigma, edge: 'clamp' })).max;
}
