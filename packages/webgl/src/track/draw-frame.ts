import type { Pixels } from '@gpu-blur/math';
import { withSurveyIfLarge } from '@gpu-blur/math/internal';
import { decode, pixelsOf, putPixels, type BlurSource } from '@gpu-blur/sources';
import { toContext } from '../functions/outputs.js';
import { callBlur, callForBitmap, holdSource, type Hold } from '../functions/public-call.js';
import { withCpuFallback } from '../functions/shared-context.js';
import type { TrackOptions } from './options.js';

async function toPixels(source: BlurSource | undefined, name: string): Promise<Pixels | undefined> {
  const decoded = source && (await decode(source, name, 'premultiplied'));
  try {
    return decoded && pixelsOf(decoded);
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
export function drawBlurred(
  { context, takesBitmap }: FrameTarget,
  frame: BlurSource,
  options: TrackOptions & { mask?: BlurSource },
): Promise<ImageBitmap | undefined> {
  const { fallback } = options;
  const hold: Hold = () => ({ image: holdSource(frame, 'source', 'any'), optimise: withSurveyIfLarge });
  async function onGpu(): Promise<ImageBitmap | undefined> {
    if (takesBitmap) return callForBitmap(hold, options);
    await callBlur(hold, options, toContext(context));
    return undefined;
  }
  async function onCpu(blur: NonNullable<TrackOptions['fallback']>): Promise<undefined> {
    const [pixels, sigmaMap, mask] = await Promise.all([
      toPixels(frame, 'frame'),
      toPixels(options.sigmaMap, 'sigmaMap'),
      toPixels(options.mask, 'mask'),
    ]);
    putPixels(context, await blur(pixels as Pixels, { ...options, sigmaMap, mask }));
  }
  return withCpuFallback(onGpu, fallback ? () => onCpu(fallback) : undefined);
}
