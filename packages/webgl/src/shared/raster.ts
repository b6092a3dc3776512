import { BlurError, type Pixels, type Size } from '@gpu-blur/math';
import { allocate } from '@gpu-blur/math/internal';
import type { Decoded } from './decode.js';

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

/** Reads a source through a small 2D canvas, which also converts its colours. */
export function rasterize(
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
