import { BlurError, type Pixels, type Size } from '@gpu-blur/math';
import { allocate, taintedSource } from '@gpu-blur/math/internal';
import type { Context2d, Decoded } from './types.js';

/** iOS refuses larger canvases. */
export const MAX_CANVAS_PIXELS = 16_777_216;

/** Well under the largest canvas that iOS allows. */
const CHUNK_SIDE = 2048;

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
  const bytes = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  return new ImageData(bytes, width, height, { colorSpace });
}

/** Assigning a size clears a canvas, even when the size is the same. */
export function setCanvasSize({ canvas }: Context2d, { width, height }: Size): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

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

export function pixelsOf(source: Decoded, colorSpace: PredefinedColorSpace = 'srgb'): Pixels {
  try {
    return { data: readInChunks(source, colorSpace), width: source.width, height: source.height };
  } catch (cause) {
    throw unreadable(source.name, cause);
  }
}

/** Reads a source through a small 2D canvas, which also converts its colours. */
function readInChunks(
  { content, width, height, colorSpace: from }: Decoded,
  colorSpace: PredefinedColorSpace,
): Uint8ClampedArray {
  const data = new Uint8ClampedArray(allocate(4 * width * height).buffer);
  const context = createContext2d(
    { width: Math.min(width, CHUNK_SIDE), height: Math.min(height, CHUNK_SIDE) },
    { colorSpace, willReadFrequently: true },
  );
  for (let top = 0; top < height; top += CHUNK_SIDE) {
    for (let left = 0; left < width; left += CHUNK_SIDE) {
      context.clearRect(0, 0, CHUNK_SIDE, CHUNK_SIDE);
      if ('data' in content) context.putImageData(toImageData(content, from), -left, -top);
      else context.drawImage(content, -left, -top, width, height);
      const columns = Math.min(CHUNK_SIDE, width - left);
      const chunk = context.getImageData(0, 0, columns, Math.min(CHUNK_SIDE, height - top));
      const stride = 4 * columns;
      for (let row = 0; row < chunk.height; row++) {
        data.set(chunk.data.subarray(row * stride, (row + 1) * stride), 4 * ((top + row) * width + left));
      }
    }
  }
  return data;
}
