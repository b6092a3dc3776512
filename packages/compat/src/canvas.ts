export { BlurError } from '@gpu-blur/math';
export { drawBlurred } from './canvas/draw-blurred.js';
export type { DrawBlurredOptions } from './canvas/options.js';
export type { CanvasLike, ContextLike, DrawableSource, ImageLike } from './types.js';
