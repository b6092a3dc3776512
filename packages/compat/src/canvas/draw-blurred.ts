import { blurPixels } from '@gpu-blur/cpu';
import { areaOf, checkSize, invalidOption } from '@gpu-blur/math/internal';
import type { Context2d } from '@gpu-blur/sources';
import { sourceSize } from '../source-size.js';
import type { ContextLike, DrawableSource } from '../types.js';
import { composite } from './composite.js';
import { copyPixels } from './copy-pixels.js';
import { layoutOf } from './layout.js';
import { checkPlacement, type DrawBlurredOptions } from './options.js';
import { rasterise } from './rasterise.js';

function checkContext(context: ContextLike): Context2d {
  if (typeof context?.getTransform === 'function' && context.canvas) return context as Context2d;
  throw invalidOption('context', context, "a canvas's 2D context, from getContext('2d')");
}

/**
 * Draws what `drawImage` draws under `filter = 'blur(…)'`, also where the context has no filter. The blur spreads
 * past the image, and the context's transform, clip, alpha, blending and shadow apply. If the call throws, the canvas
 * is unchanged.
 */
export function drawBlurred(
  context: ContextLike,
  source: DrawableSource,
  options?: DrawBlurredOptions,
): void {
  const target = checkContext(context);
  const placement = checkPlacement(options, sourceSize(source));
  const { sigma, crop, destination } = placement;
  if (!areaOf(destination) || (crop && !areaOf(crop))) return;
  const layout = layoutOf(target, placement);
  // Blending modes such as `copy` clear the canvas even if the image misses it.
  if (!layout) return composite(target, { x: 0, y: 0, width: 1, height: 1 });
  const { whole, blurred } = layout;
  checkSize(whole, 'area to blur, with the parts of the image that lie near the canvas,');
  const sharp = rasterise(target, source as CanvasImageSource, placement, layout);
  const result = { ...whole, data: blurPixels(sharp, { sigma, edge: 'transparent' }).data };
  composite(target, blurred, (data) => copyPixels(result, { ...blurred, data }));
}
