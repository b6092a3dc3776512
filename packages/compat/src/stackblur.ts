// The exports of stackblur-canvas, with its arguments and its results.
import type { Pixels } from '@gpu-blur/math';
import { blurRgb, blurRgba } from './stackblur/blur-in-place.js';
import { blurCanvasPart, contextOf } from './stackblur/canvas-part.js';
import { blurImageData } from './stackblur/image-data.js';
import { image } from './stackblur/image.js';
import { sigmaOfRadius } from './stackblur/radius.js';
import type { CanvasLike } from './types.js';

export { image };

/** Blurs the colour and the alpha of a rectangle of a canvas, or of the canvas with this id. */
export function canvasRGBA(
  canvas: CanvasLike | string,
  topX: number,
  topY: number,
  width: number,
  height: number,
  radius: number,
): void {
  const sigma = sigmaOfRadius(radius);
  if (sigma) blurCanvasPart(blurRgba, contextOf(canvas), { x: topX, y: topY, width, height }, sigma);
}

/** Blurs the colour of a rectangle of a canvas, or of the canvas with this id, and keeps its alpha. */
export function canvasRGB(
  canvas: CanvasLike | string,
  topX: number,
  topY: number,
  width: number,
  height: number,
  radius: number,
): void {
  const sigma = sigmaOfRadius(radius);
  if (sigma) blurCanvasPart(blurRgb, contextOf(canvas), { x: topX, y: topY, width, height }, sigma);
}

/**
 * Blurs the colour and the alpha of an `ImageData` or other `Pixels` in place, and returns the same object.
 * As in StackBlur, `width` and `height` are the size of the data, and `topX` and `topY` are ignored.
 */
export function imageDataRGBA<Data extends Pick<Pixels, 'data'> = ImageData>(
  imageData: Data,
  topX: number,
  topY: number,
  width: number,
  height: number,
  radius: number,
): Data {
  blurImageData(blurRgba, imageData, { width, height }, radius);
  return imageData;
}

/**
 * Blurs the colour of an `ImageData` or other `Pixels` in place, keeps its alpha, and returns the same object.
 * As in StackBlur, `width` and `height` are the size of the data, and `topX` and `topY` are ignored.
 */
export function imageDataRGB<Data extends Pick<Pixels, 'data'> = ImageData>(
  imageData: Data,
  topX: number,
  topY: number,
  width: number,
  height: number,
  radius: number,
): Data {
  blurImageData(blurRgb, imageData, { width, height }, radius);
  return imageData;
}

/** A node of StackBlur's linked list. Nothing here uses it, but an import of it has to keep working. */
export class BlurStack {
  r = 0;
  g = 0;
  b = 0;
  a = 0;
  // StackBlur's own types leave out the null that a new node holds.
  next = null as unknown as BlurStack;
}

/** All the exports in one object, which is what a default import of StackBlur's CommonJS build gives. */
const StackBlur = { image, canvasRGBA, canvasRGB, imageDataRGBA, imageDataRGB, BlurStack };
export default StackBlur;
