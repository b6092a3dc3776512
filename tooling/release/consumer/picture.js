import { measureError, referenceBlur } from '@gpu-blur/math';

export const [width, height] = [96, 64];
const data = new Uint8ClampedArray(4 * width * height).map((_, index) =>
  index % 4 === 3 || (index * index) % 1777 < 700 ? 255 : 0,
);
export const picture = { data, width, height };

export const errorOf = (result, sigma) => measureError(result, referenceBlur(picture, { sigma })).max;
