import { drawBlurred } from '@gpu-blur/compat/canvas';
import StackBlur, { imageDataRGBA } from '@gpu-blur/compat/stackblur';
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

const canvas = document.createElement('canvas');
export const stacked: ImageData = imageDataRGBA(image, 0, 0, 1, 1, 5);
StackBlur.image('photo', canvas, 5, true);
for (const context of [canvas.getContext('2d'), new OffscreenCanvas(1, 1).getContext('2d')])
  if (context) drawBlurred(context, new Image(), { x: 1, sigma: [2, 3] });
// @ts-expect-error The first argument is the context, not its canvas.
drawBlurred(canvas, canvas);
