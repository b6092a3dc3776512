import type { Pixels } from '@gpu-blur/math';
import { withSurveyIfLarge } from '@gpu-blur/math/internal';
import { decode, pixelsOf, putPixels, type BlurSource } from '@gpu-blur/sources';
import { toContext } from '../functions/outputs.js';
import { callBlur, callForBitmap, holdSource, type GetImage } from '../functions/public-call.js';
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

interface FrameTarget {
  context: CanvasRenderingContext2D;
  /** The caller also accepts a bitmap, which saves copying the frame into the canvas and out again. */
  takesBitmap: boolean;
}

/** Returns the blurred frame as a bitmap, unless it was drawn into the canvas. */
export function drawBlurred(
  { context, takesBitmap }: FrameTarget,
  frame: BlurSource,
  options: TrackOptions & { mask?: BlurSource },
): Promise<ImageBitmap | undefined> {
  const { fallback } = options;
  const getImage: GetImage = () => ({
    image: holdSource(frame, 'source', 'any'),
    optimise: withSurveyIfLarge,
  });
  async function onGpu(): Promise<ImageBitmap | undefined> {
    if (takesBitmap) return callForBitmap(getImage, options);
    await callBlur(getImage, options, toContext(context));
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
