import type { Pixels } from '@gpu-blur/math';
import { overlaid, refinedMask, withSurveyIfLarge } from '@gpu-blur/math/internal';
import { putPixels, type BlurSource } from '@gpu-blur/sources';
import { toContext } from '../functions/outputs.js';
import { callBlur, callForBitmap, holdSource, type GetImage } from '../functions/public-call.js';
import { withCpuFallback } from '../functions/shared-context.js';
import type { TrackOptions } from './options.js';
import { toPixels } from './to-pixels.js';

interface FrameTarget {
  context: CanvasRenderingContext2D;
  /** The caller also accepts a bitmap, which saves copying the frame into the canvas and out again. */
  takesBitmap: boolean;
}

/** The options for one frame. A `background` has the frame's size, needs a mask, and replaces what the mask leaves out. */
type FrameOptions = Omit<TrackOptions, 'mask' | 'background'> & {
  mask?: BlurSource;
  background?: HTMLCanvasElement;
};

/** The mask is refined and the background is applied here, so that any fallback function can do the rest. */
async function blurOnCpu(
  frame: BlurSource,
  options: FrameOptions,
  blur: NonNullable<TrackOptions['fallback']>,
): Promise<Pixels> {
  const { refineMask, background, ...others } = options;
  const [pixels, sigmaMap, roughMask, behind] = await Promise.all([
    toPixels(frame, 'frame'),
    options.sigmaMap && toPixels(options.sigmaMap, 'sigmaMap'),
    options.mask && toPixels(options.mask, 'mask'),
    background && toPixels(background, 'background'),
  ]);
  const mask = roughMask && refineMask ? refinedMask(pixels, roughMask) : roughMask;
  if (behind && mask) return blur(overlaid(pixels, behind, mask), { ...others, sigmaMap, mask: undefined });
  return blur(pixels, { ...others, sigmaMap, mask });
}

/** Returns the blurred frame as a bitmap, unless it was drawn into the canvas. */
export function drawBlurred(
  { context, takesBitmap }: FrameTarget,
  frame: BlurSource,
  options: FrameOptions,
): Promise<ImageBitmap | undefined> {
  const { fallback, background } = options;
  const getImage: GetImage = () => ({
    image: holdSource(frame, 'source', 'any'),
    background: background && holdSource(background, 'background', 'premultiplied'),
    optimise: withSurveyIfLarge,
  });
  async function onGpu(): Promise<ImageBitmap | undefined> {
    if (takesBitmap) return callForBitmap(getImage, options);
    await callBlur(getImage, options, toContext(context));
    return undefined;
  }
  async function onCpu(blur: NonNullable<TrackOptions['fallback']>): Promise<undefined> {
    putPixels(context, await blurOnCpu(frame, options, blur));
  }
  return withCpuFallback(onGpu, fallback ? () => onCpu(fallback) : undefined);
}
