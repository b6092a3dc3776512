import type { Target } from '@gpu-blur/gpu';
import type { Size } from '@gpu-blur/math';
import { allocate } from '@gpu-blur/math/internal';
import { isBlink, setCanvasSize, toImageData, type Context2d } from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';
import { readSurface } from '../device/read-back.js';
import { borrowSurface } from '../device/surface.js';
import { fitCanvas, makeRoomOnCanvas } from './own-canvas.js';

interface Drawing {
  device: WebGlDevice;
  size: Size;
  colorSpace: PredefinedColorSpace;
  /** Draws the blur. Returns false if it could not, and the batch is then run again. */
  render(target: Target): boolean;
}

/** An output must render before its first `await`, since the context is shared. Undefined if rendering failed. */
export type Output<T> = (drawing: Drawing) => Promise<T | undefined>;

export const toPixels: Output<ImageData> = async ({ device, size, colorSpace, render }) => {
  const surface = device.pool.acquire(size, 'bytes');
  if (!render({ surface, constants: { STRAIGHT_TARGET: true } })) return undefined;
  const data = allocate(4 * size.width * size.height);
  await readSurface(device, surface, data);
  return toImageData({ ...size, data }, colorSpace);
};

function renderToCanvas({ size, render }: Drawing): boolean {
  return render({ surface: borrowSurface(size, null), flipped: true });
}

export const toBitmap: Output<ImageBitmap> = async (drawing) => {
  if (!fitCanvas(drawing.device, drawing.size, drawing.colorSpace))
    return toPixels(drawing).then((pixels) => pixels && createImageBitmap(pixels));
  if (!renderToCanvas(drawing)) return undefined;
  const { canvas } = drawing.device.gl;
  // A transfer saves a copy in Chromium, but causes a read-back in Firefox and gives the previous frame in WebKit.
  return isBlink() && 'transferToImageBitmap' in canvas
    ? canvas.transferToImageBitmap()
    : createImageBitmap(canvas);
};

/** Replaces a 2D canvas's content, whatever drawing state it is in. */
export function toContext(context: Context2d): Output<true> {
  return async (drawing) => {
    const { size, device } = drawing;
    if (!makeRoomOnCanvas(device, size, drawing.colorSpace)) {
      const pixels = await toPixels(drawing);
      if (!pixels || device.gl.isContextLost()) return undefined;
      setCanvasSize(context, size);
      context.putImageData(pixels, 0, 0);
      return true;
    }
    if (!renderToCanvas(drawing)) return undefined;
    setCanvasSize(context, size);
    context.save();
    context.resetTransform();
    Object.assign(context, { globalCompositeOperation: 'copy', globalAlpha: 1, shadowColor: 'transparent' });
    // Safari has no filter.
    if ('filter' in Object.getPrototypeOf(context)) context.filter = 'none';
    // WebGL draws from the bottom left corner.
    const { width, height } = size;
    const { canvas } = device.gl;
    context.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height);
    context.restore();
    return true;
  };
}
