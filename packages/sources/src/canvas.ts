import { BlurError, type Pixels, type Size } from '@gpu-blur/math';
import { allocate, taintedSource } from '@gpu-blur/math/internal';
import type { Context2d, Decoded } from './types.js';

/** iOS refuses larger canvases. */
export const MAX_CANVAS_PIXELS = 16_777_216;

/** Well under the largest canvas that iOS allows. */
const RASTER_CHUNK = 2048;

export function createContext2d(
  { width, height }: Size,
  settings?: CanvasRenderingContext2DSettings,
): OffscreenCanvasRenderingContext2D {
  const canvas =
    typeof OffscreenCanvas === 'undefined'
      ? Object.assign(document.createElement('canvas'), { width, height })
      : new OffscreenCanvas(width, height);
  const context = (canvas as OffscreenCanvas).getContext('2d', settings);
  if (!context)
    throw new BlurError('out-of-memory', `The browser refused a canvas of ${width} × ${height} pixels.`);
  return context;
}

export function toImageData({ data, width, height }: Pixels, colorSpace?: PredefinedColorSpace): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
    { colorSpace },
  );
}

/** Assigning a size clears a canvas, even when the size is the same. */
export function setCanvasSize({ canvas }: Context2d, { width, height }: Size): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** Gives a canvas the size and the content of some pixels. */
export function putPixels(context: Context2d, pixels: Pixels, colorSpace?: PredefinedColorSpace): void {
  setCanvasSize(context, pixels);
  context.putImageData(toImageData(pixels, colorSpace), 0, 0);
}

/** The error to report where the browser has thrown while it read a source. */
export function unreadable(name: string, cause: unknown): BlurError {
  if (cause instanceof BlurError) return cause;
  if ((cause as Error).name === 'SecurityError') return taintedSource(name, cause);
  return new BlurError('invalid-source', `The ${name} could not be read: ${(cause as Error).message}`, {
    cause,
  });
}

/** A source as pixels, for a blur on the CPU. */
export function pixelsOf(source: Decoded, colorSpace: PredefinedColorSpace = 'srgb'): Pixels {
  try {
    return { data: rasterize(source, colorSpace), width: source.width, height: source.height };
  } catch (cause) {
    throw unreadable(source.name, cause);
  }
}

/** Reads a source through a small 2D canvas, which also converts its colours. */
function rasterize(
  { content, width, height, colorSpace: from }: Decoded,
  colorSpace: PredefinedColorSpace,
): Uint8ClampedArray {
  const data = new Uint8ClampedArray(allocate(4 * width * height).buffer);
  const context = createContext2d(
    { width: Math.min(width, RASTER_CHUNK), height: Math.min(height, RASTER_CHUNK) },
    { colorSpace, willReadFrequently: true },
  );
  for (let top = 0; top < height; top += RASTER_CHUNK) {
    for (let left = 0; left < width; left += RASTER_CHUNK) {
      context.clearRect(0, 0, RASTER_CHUNK, RASTER_CHUNK);
      if ('data' in content) context.putImageData(toImageData(content, from), -left, -top);
      else context.drawImage(content, -left, -top, width, height);
      const chunk = context.getImageData(
        0,
        0,
        Math.min(RASTER_CHUNK, width - left),
        Math.min(RASTER_CHUNK, height - top),
      );
      for (let row = 0, stride = 4 * chunk.width; row < chunk.height; row++) {
        data.set(chunk.data.subarray(row * stride, (row + 1) * stride), 4 * ((top + row) * width + left));
      }
    }
  }
  return data;
}
