import type { Size } from '@gpu-blur/math';
import type { Device, Target } from '../gl/device.js';
import { borrowSurface, type Surface } from '../gl/surface.js';
import { toImageData } from './upload.js';

/** Draws a finished blur into the target that it is given. */
export type Render = (target: Target) => void;

/** iOS refuses larger canvases. */
const MAX_CANVAS_PIXELS = 16_777_216;

export function readSurface({ gl }: Device, surface: Surface, into: Uint8Array | Uint32Array): void {
  const [format, type] =
    surface.format === 'uint' ? [gl.RGBA_INTEGER, gl.UNSIGNED_INT] : [gl.RGBA, gl.UNSIGNED_BYTE];
  gl.pixelStorei(gl.PACK_ROW_LENGTH, surface.width);
  for (const { framebuffer, rect } of surface.tiles) {
    const [left, top, right, bottom] = rect;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.readPixels(
      0,
      0,
      right - left,
      bottom - top,
      format,
      type,
      into.subarray(4 * (top * surface.width + left)),
    );
  }
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
}

export function renderImageData(
  device: Device,
  size: Size,
  colorSpace: PredefinedColorSpace,
  render: Render,
): ImageData {
  const surface = device.pool.acquire(size, 'bytes');
  render({ surface, defines: { STRAIGHT_TARGET: true } });
  const data = new Uint8Array(4 * size.width * size.height);
  if (!device.programs.skipping) readSurface(device, surface, data);
  return toImageData({ ...size, data }, colorSpace);
}

/** Renders into the context's own canvas, and returns it; or into ImageData where no canvas can hold the result. */
export function renderDrawable(
  device: Device,
  size: Size,
  colorSpace: PredefinedColorSpace,
  render: Render,
): HTMLCanvasElement | OffscreenCanvas | ImageData {
  const { gl } = device;
  const { width, height } = size;
  const tagsColours = 'drawingBufferColorSpace' in gl;
  if (
    Math.max(width, height) <= device.textureLimit &&
    width * height <= MAX_CANVAS_PIXELS &&
    (tagsColours || colorSpace === 'srgb')
  ) {
    // Assigning any of these reallocates the canvas, even when the value is the same.
    if (gl.canvas.width !== width || gl.canvas.height !== height)
      Object.assign(gl.canvas, { width: 1, height }, { width });
    if (tagsColours && gl.drawingBufferColorSpace !== colorSpace) gl.drawingBufferColorSpace = colorSpace;
    if (gl.drawingBufferWidth === width && gl.drawingBufferHeight === height) {
      render({ surface: borrowSurface(size, null), flipped: true });
      return gl.canvas;
    }
  }
  return renderImageData(device, size, colorSpace, render);
}
