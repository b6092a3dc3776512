import { BlurError, type Size } from '@gpu-blur/math';
import { checkSize, show, warnOnce } from '@gpu-blur/math/internal';
import { sourceSize } from '../source-size.js';
import type { CanvasLike, DrawableSource } from '../types.js';
import { blurRgb, blurRgba } from './blur-in-place.js';
import { blurCanvasPart, contextOf, elementOf, isCanvas } from './canvas-part.js';
import { sigmaOfRadius } from './radius.js';

function displayedSize(source: DrawableSource): Size | undefined {
  if (!('offsetWidth' in source)) return undefined;
  const size = { width: source.offsetWidth, height: source.offsetHeight };
  checkSize(size, 'displayed image, whose size useOffset asks for,');
  return size;
}

/** StackBlur throws for an image that it cannot draw only if it has to blur it. */
function sizeToDraw(source: DrawableSource, useOffset: boolean, mustBlur: boolean): Size | undefined {
  try {
    const natural = sourceSize(source);
    return (useOffset && displayedSize(source)) || natural;
  } catch (error) {
    if (mustBlur) throw error;
    warnOnce((error as BlurError).message);
    return undefined;
  }
}

function resize(canvas: CanvasLike, { width, height }: Size, skipStyles: boolean): void {
  const { style } = canvas as Partial<HTMLCanvasElement>;
  if (style && !skipStyles) Object.assign(style, { width: `${width}px`, height: `${height}px` });
  Object.assign(canvas, { width, height });
}

/**
 * Gives the canvas the image's size, and draws the image on it, blurred.
 *
 * @param img The image, or its id. It must have loaded.
 * @param canvas The canvas, or its id.
 * @param radius StackBlur's radius, rounded down. Below 1 the image is drawn sharp.
 * @param blurAlphaChannel Blurs as {@link canvasRGBA} does. The default is to blur as {@link canvasRGB} does.
 * @param useOffset Takes the size at which the image is displayed, in place of its natural size.
 * @param skipStyles Leaves the canvas's CSS width and height as they are.
 */
export function image(
  img: DrawableSource | string,
  canvas: CanvasLike | string,
  radius: number,
  blurAlphaChannel = false,
  useOffset = false,
  skipStyles = false,
): void {
  const [source, target] = [elementOf(img), elementOf(canvas)];
  // StackBlur ignores these calls, and programs rely on that while their elements are not mounted.
  if (!source) return warnOnce(`There is no image to blur: img is ${show(img)}.`);
  if (!isCanvas(target)) return warnOnce(`There is no canvas to draw on: canvas is ${show(canvas)}.`);
  if (source === target)
    throw new BlurError(
      'invalid-source',
      'The image is the canvas itself. To blur a canvas, use canvasRGBA.',
    );
  const sigma = sigmaOfRadius(radius);
  const size = sizeToDraw(source, useOffset, sigma > 0);
  if (!size) return;
  const context = contextOf(target);
  resize(target, size, skipStyles);
  context.clearRect(0, 0, size.width, size.height);
  context.drawImage(source as CanvasImageSource, 0, 0, size.width, size.height);
  if (!sigma) return;
  try {
    blurCanvasPart(blurAlphaChannel ? blurRgba : blurRgb, context, { x: 0, y: 0, ...size }, sigma, 'image');
  } catch (error) {
    // The image was meant to be hidden, so it must not stay on the canvas sharp.
    context.clearRect(0, 0, size.width, size.height);
    throw error;
  }
}
