import type { Box } from '@gpu-blur/math/internal';
import type { Context2d } from '@gpu-blur/sources';
import { withScratch } from './scratch.js';

/**
 * Draws a layer on a box of the canvas, pixel for pixel, under the context's clip, alpha, blending and shadow.
 * `fill` writes the layer's pixels, which start out transparent.
 */
export function composite(context: Context2d, box: Box, fill?: (data: Uint8ClampedArray) => void): void {
  withScratch(context, box, (layer) => {
    const imageData = layer.createImageData(box.width, box.height);
    fill?.(imageData.data);
    layer.putImageData(imageData, 0, 0);
    context.save();
    try {
      context.setTransform(1, 0, 0, 1, 0, 0);
      // The blur takes the filter's place, so that browsers with and without a filter draw the same.
      if ('filter' in Object.getPrototypeOf(context)) context.filter = 'none';
      context.drawImage(layer.canvas, box.x, box.y);
    } finally {
      context.restore();
    }
  });
}
