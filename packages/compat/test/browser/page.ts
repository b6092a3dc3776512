import { loadImage } from '@gpu-blur/testing/browser';
import type { CreateCanvas } from '../canvases.js';

export const createElement: CreateCanvas = (width, height) =>
  Object.assign(document.createElement('canvas'), { width, height });

export const createOffscreen = ((width, height) =>
  new OffscreenCanvas(width, height)) as unknown as CreateCanvas;

export const IMAGE_PATH = '/apps/docs/readme.jpg';

/** The test server under its other name is another origin. */
export function foreignImage(): Promise<HTMLImageElement> {
  return loadImage(`http://localhost:${location.port}${IMAGE_PATH}`);
}
