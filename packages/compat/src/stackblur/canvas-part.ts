import { BlurError } from '@gpu-blur/math';
import { checkSize, invalidOption, show, type Box } from '@gpu-blur/math/internal';
import { unreadable, type Context2d } from '@gpu-blur/sources';
import type { CanvasLike } from '../types.js';
import type { BlurInPlace } from './blur-in-place.js';

/** StackBlur accepts an element's id in place of the element. */
export function elementOf<Element>(elementOrId: Element | string): Element | undefined {
  if (typeof elementOrId !== 'string') return elementOrId;
  return (globalThis.document?.getElementById(elementOrId) ?? undefined) as Element | undefined;
}

export function isCanvas(value: unknown): value is CanvasLike {
  return typeof value === 'object' && !!value && 'getContext' in value;
}

export function contextOf(canvasOrId: CanvasLike | string): Context2d {
  const canvas = elementOf(canvasOrId);
  if (!isCanvas(canvas))
    throw new BlurError(
      'invalid-source',
      `The canvas must be a canvas or the id of one, but is ${show(canvasOrId)}.`,
    );
  const context = canvas.getContext('2d');
  if (!context)
    throw new BlurError('invalid-source', 'The canvas has no 2D context, since it already has another kind.');
  return context as Context2d;
}

function wholeNumber(name: string, value: number): number {
  const whole = Math.trunc(value);
  if (!Number.isFinite(whole)) throw invalidOption(name, value, 'a finite number');
  return whole;
}

/** The pixels that `getImageData` reads for a rectangle, which may have fractions or a negative size. */
function wholePixels(part: Box): Box {
  const [width, height] = [wholeNumber('width', part.width), wholeNumber('height', part.height)];
  return {
    x: wholeNumber('topX', part.x) + Math.min(width, 0),
    y: wholeNumber('topY', part.y) + Math.min(height, 0),
    width: Math.abs(width),
    height: Math.abs(height),
  };
}

function read(context: Context2d, { x, y, width, height }: Box, name: string): ImageData {
  checkSize({ width, height }, 'rectangle to blur');
  try {
    return context.getImageData(x, y, width, height);
  } catch (cause) {
    throw unreadable(name, cause);
  }
}

/** Blurs a rectangle as if nothing lay around it. `name` is what an error calls the pixels. */
export function blurCanvasPart(
  blur: BlurInPlace,
  context: Context2d,
  part: Box,
  sigma: number,
  name = 'image on the canvas',
): void {
  const box = wholePixels(part);
  const imageData = read(context, box, name);
  blur(imageData, sigma);
  context.putImageData(imageData, box.x, box.y);
}
