import { BlurError, type Size } from '@gpu-blur/math';
import type { Context2d } from '@gpu-blur/sources';

type CanvasClass = new (width: number, height: number) => OffscreenCanvas;

/** A context draws only the canvases of its own library, so the new canvas is of the same class as the given one. */
function canvasLike(
  canvas: Context2d['canvas'],
  { width, height }: Size,
): OffscreenCanvas | HTMLCanvasElement {
  return 'ownerDocument' in canvas
    ? Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height })
    : new (canvas.constructor as CanvasClass)(width, height);
}

/** Lends a transparent canvas that has the colour space of `model`. It is never reused, since a source can taint it. */
export function withScratch<T>(model: Context2d, size: Size, use: (scratch: Context2d) => T): T {
  // Not every context has getContextAttributes, but its ImageData tells the colour space too.
  const { colorSpace } = model.createImageData(1, 1);
  const canvas = canvasLike(model.canvas, size) as OffscreenCanvas;
  const scratch = canvas.getContext('2d', { colorSpace, willReadFrequently: true });
  if (!scratch)
    throw new BlurError(
      'out-of-memory',
      `The browser refused a canvas of ${size.width} × ${size.height} pixels.`,
    );
  try {
    return use(scratch);
  } finally {
    // Safari limits the memory of all canvases together, and counts a canvas until it is collected.
    Object.assign(canvas, { width: 1, height: 1 });
  }
}
