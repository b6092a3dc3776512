import { blurPixels, type PixelOptions, type Pixels } from '@gpu-blur/cpu';
import '@gpu-blur/element';
import type { BlurOptions } from '@gpu-blur/math';
import { blurToImageData } from '@gpu-blur/webgl';

const options: BlurOptions = { sigma: document.createElement('gpu-blur').sigma };
// @ts-expect-error This fails to fail if the types have fallen back to `any`.
blurPixels(await blurToImageData(new Blob(), options), { edge: 'wrap' });

const image = new ImageData(1, 1);
export const made = new ImageData(blurPixels(image).data, 1);
export const same: ImageData = blurPixels(image, { output: image });
export const floats: Float32Array = blurPixels({
  data: new Float32Array(2),
  width: 1,
  height: 1,
  channels: 2,
}).data;
export const released: Pixels = blurPixels(image, {} as PixelOptions);
export const narrow: Uint8ClampedArray = blurPixels(image, {
  sigma: '2',
  mask: null,
  resize: { width: 9 },
}).data;
export const low: ImageData = await blurToImageData(image, { resize: { height: 9 } });
