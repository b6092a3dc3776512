import { drawBlurred } from '@gpu-blur/compat/canvas';

self.onmessage = ({ data: { bitmap, width, height, options } }) => {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  drawBlurred(context, bitmap, options);
  self.postMessage(context.getImageData(0, 0, width, height));
};
