import type { Size } from '@gpu-blur/math';
import { MAX_CANVAS_PIXELS } from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';

/** A copy from the canvas costs its whole area, so the canvas shrinks after being mostly unused for this long. */
const SHRINK_MILLISECONDS = 1000;
const WELL_USED_SHARE = 1 / 4;

/** Resizing waits for the GPU, which costs more than copying this much. */
const NEGLIGIBLE_PIXELS = 2 ** 17;

let wellUsedAt = 0;

/** The size that would hold all that has been drawn since the canvas was last well used. */
let neededSince: Size = { width: 0, height: 0 };

function enclosing(a: Size, b: Size): Size {
  return { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
}

/** Gives the context's own canvas this size, and says whether it can hold the result. */
export function fitCanvas(
  device: WebGlDevice,
  { width, height }: Size,
  colorSpace: PredefinedColorSpace,
): boolean {
  const { gl } = device;
  const tagsColours = 'drawingBufferColorSpace' in gl;
  if (Math.max(width, height) > device.textureLimit || width * height > MAX_CANVAS_PIXELS) return false;
  if (!tagsColours && colorSpace !== 'srgb') return false;
  // Assigning any of these reallocates the canvas, even when the value is the same.
  if (tagsColours && gl.drawingBufferColorSpace !== colorSpace) gl.drawingBufferColorSpace = colorSpace;
  if (gl.canvas.width !== width || gl.canvas.height !== height) {
    gl.canvas.width = 1;
    Object.assign(gl.canvas, { height, width });
  }
  return gl.drawingBufferWidth === width && gl.drawingBufferHeight === height;
}

/** As `fitCanvas`, but leaves a larger canvas as it is, so that results of several sizes can take turns. */
export function makeRoomOnCanvas(device: WebGlDevice, size: Size, colorSpace: PredefinedColorSpace): boolean {
  const grown = enclosing(device.gl.canvas, size);
  neededSince = enclosing(neededSince, size);
  const isWellUsed =
    neededSince.width * neededSince.height >=
    WELL_USED_SHARE * (grown.width * grown.height - NEGLIGIBLE_PIXELS);
  const shrinks = !isWellUsed && performance.now() - wellUsedAt > SHRINK_MILLISECONDS;
  const wanted = shrinks ? neededSince : grown;
  if (isWellUsed || shrinks) {
    wellUsedAt = performance.now();
    neededSince = { width: 0, height: 0 };
  }
  // Chromium reuses the colour space of its last copy of the same size, so sRGB gets even heights and P3 odd ones.
  const height = wanted.height + ((wanted.height + Number(colorSpace !== 'srgb')) % 2);
  return fitCanvas(device, { ...wanted, height }, colorSpace) || fitCanvas(device, size, colorSpace);
}

export function emptyCanvas({ gl: { canvas } }: WebGlDevice): void {
  if (canvas.width * canvas.height > NEGLIGIBLE_PIXELS) Object.assign(canvas, { width: 1, height: 1 });
}
