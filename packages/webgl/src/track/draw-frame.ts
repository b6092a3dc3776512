import type { Pixels } from '@gpu-blur/math';
import { BlurPicture } from '../picture.js';
import { gpuIsResting, isGpuFailure } from '../shared/context.js';
import { decode, type BlurSource } from '../shared/decode.js';
import { rasterize, toImageData } from '../shared/raster.js';
import type { TrackOptions } from './options.js';

async function toPixels(source: BlurSource | undefined, name: string): Promise<Pixels | undefined> {
  const decoded = source && (await decode(source, name, 'premultiplied'));
  try {
    return decoded && { data: rasterize(decoded, 'srgb'), width: decoded.width, height: decoded.height };
  } finally {
    decoded?.close?.();
  }
}

/** Blurs one frame into a canvas, on the GPU or else by the fallback. */
export async function drawBlurred(
  context: CanvasRenderingContext2D,
  frame: BlurSource,
  options: TrackOptions & { mask?: BlurSource },
): Promise<void> {
  const { fallback } = options;
  if (!fallback || !gpuIsResting()) {
    const picture = new BlurPicture(frame);
    try {
      return await picture.drawTo(context, options);
    } catch (error) {
      if (!fallback || !isGpuFailure(error)) throw error;
    } finally {
      picture.dispose();
    }
  }
  const [pixels, sigmaMap, mask] = await Promise.all([
    toPixels(frame, 'frame'),
    toPixels(options.sigmaMap, 'sigmaMap'),
    toPixels(options.mask, 'mask'),
  ]);
  const blurred = await fallback(pixels as Pixels, { ...options, sigmaMap, mask });
  const { width, height } = blurred;
  if (context.canvas.width !== width || context.canvas.height !== height)
    Object.assign(context.canvas, { width, height });
  context.putImageData(toImageData(blurred), 0, 0);
}
