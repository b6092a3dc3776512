import type { Pixels, Size } from '@gpu-blur/math';
import { checkPixels, warnOnce } from '@gpu-blur/math/internal';
import type { BlurInPlace } from './blur-in-place.js';
import { sigmaOfRadius } from './radius.js';

/**
 * StackBlur takes the size as the layout of the data, and not as a rectangle in it. So it reads the first
 * `width` × `height` pixels, whatever size the `ImageData` has.
 */
function leadingPixels(imageData: Partial<Pixels> | undefined, { width, height }: Size): Pixels {
  const all = imageData?.data;
  const data = ArrayBuffer.isView(all) ? all.subarray(0, 4 * width * height) : all;
  const pixels = checkPixels({ data, width, height } as Pixels, 'imageData');
  if (pixels.data.length !== all?.length)
    warnOnce(
      'As in StackBlur, imageDataRGB and imageDataRGBA blur the first width × height pixels of the data, not a rectangle in it. To blur a rectangle, use canvasRGB or canvasRGBA.',
    );
  return pixels;
}

export function blurImageData(
  blur: BlurInPlace,
  imageData: Pick<Pixels, 'data'>,
  size: Size,
  radius: number,
): void {
  const sigma = sigmaOfRadius(radius);
  // Like getImageData, from which the data usually comes, this drops fractions and accepts numeric text.
  const [width, height] = [size.width, size.height].map(Math.trunc);
  if (sigma && width !== 0 && height !== 0) blur(leadingPixels(imageData, { width, height }), sigma);
}
