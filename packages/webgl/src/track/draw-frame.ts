import type { Pixels } from '@gpu-blur/math';
import { FRAME_KIT } from '../cells/kit.js';
import { gpuIsResting, isGpuFailure } from '../shared/context.js';
import { decode, type BlurSource } from '../shared/decode.js';
import { setCanvasSize, toContext } from '../shared/outputs.js';
import { callBlur, callForBitmap, holdSource, type Hold } from '../shared/public-call.js';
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

/** Where a blurred frame goes. */
export interface FrameTarget {
  context: CanvasRenderingContext2D;
  /** A bitmap will do as well, which saves copying the frame into the canvas and out again. */
  takesBitmap: boolean;
}

/** Blurs one frame, on the GPU or else by the fallback. Returns a bitmap, unless it has drawn into the canvas. */
export async function drawBlurred(
  { context, takesBitmap }: FrameTarget,
  frame: BlurSource,
  options: TrackOptions & { mask?: BlurSource },
): Promise<ImageBitmap | undefined> {
  const { fallback } = options;
  if (!fallback || !gpuIsResting()) {
    const hold: Hold = () => ({ image: holdSource(frame, 'source', 'any'), kit: FRAME_KIT });
    try {
      if (takesBitmap) return await callForBitmap(hold, options);
      await callBlur(hold, options, toContext(context));
      return undefined;
    } catch (error) {
      if (!fallback || !isGpuFailure(error)) throw error;
    }
  }
  const [pixels, sigmaMap, mask] = await Promise.all([
    toPixels(frame, 'frame'),
    toPixels(options.sigmaMap, 'sigmaMap'),
    toPixels(options.mask, 'mask'),
  ]);
  const blurred = await fallback(pixels as Pixels, { ...options, sigmaMap, mask });
  setCanvasSize(context, blurred);
  context.putImageData(toImageData(blurred), 0, 0);
  return undefined;
}
