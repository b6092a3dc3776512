import type { Size } from '@gpu-blur/math';
import { MAX_CANVAS_PIXELS } from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';

/** Copying from the canvas costs all of it, so it shrinks once nothing has needed most of it for this long. */
const SHRINK_MILLISECONDS = 1000;
const WELL_USED_SHARE = 1 / 4;

/** Resizing waits for the GPU, which costs more than copying this much. */
const NEGLIGIBLE_PIXELS = 2 ** 17;

let wellUsedAt = 0;

/** The size that would hold all that has been drawn since the canvas was last well used. */
let neededSince: Size = { width: 0, height: 0 };

function holding(a: Size, b: Size): Size {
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
  const grown = holding(device.gl.canvas, size);
  neededSince = holding(neededSince, size);
  const isWellUsed =
    neededSince.width * neededSince.height >=
    WELL_USED_SHARE * (grown.width * grown.height - NEGLIGIBLE_PIXELS);
  const shrinks = !isWellUsed && performance.now() - wellUsedAt > SHRINK_MILLISECONDS;
  const wanted = shrinks ? neededSince : grown;
  if (isWellUsed || shrinks) {
    wellUsedAt = performance.now();
    neededSince = { width: 0, height: 0 };
  }
  // Chromium tags a copy from the canvas as it did the last one of that size, so no two spaces share a size.
  const height = wanted.height + ((wanted.height + Number(colorSpace !== 'srgb')) % 2);
  return fitCanvas(device, { ...wanted, height }, colorSpace) || fitCanvas(device, size, colorSpace);
}

/** Gives back the memory of a canvas that has enough to matter. */
export function emptyCanvas({ gl: { canvas } }: WebGlDevice): void {
  if (canvas.width * canvas.height > NEGLIGIBLE_PIXELS) Object.assign(canvas, { width: 1, height: 1 });
}
