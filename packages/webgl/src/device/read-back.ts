import type { Box } from '@gpu-blur/math/internal';
import type { WebGlDevice } from './device.js';
import { gpuCaughtUp } from './fence.js';
import type { GlSurface } from './surface.js';

type Values = Uint8Array | Uint32Array;

/** Reads a rectangle of a framebuffer to an index in the values. */
type ReadRect = (framebuffer: WebGLFramebuffer | null, box: Box, index: number) => void;

/** A pack buffer costs two more copies of the result. Past this size, a blocking read is the lesser cost. */
const MAX_BUFFERED_BYTES = 2 ** 27;

/** Queues the reads at once, so the framebuffers may be reused, and fills `into` when the GPU has done them. */
export async function readLater(
  { gl }: WebGlDevice,
  into: Values,
  queue: (read: ReadRect) => void,
): Promise<void> {
  const [format, type] =
    into instanceof Uint32Array ? [gl.RGBA_INTEGER, gl.UNSIGNED_INT] : [gl.RGBA, gl.UNSIGNED_BYTE];
  const buffer = into.byteLength <= MAX_BUFFERED_BYTES ? gl.createBuffer() : null;
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  if (buffer) gl.bufferData(gl.PIXEL_PACK_BUFFER, into.byteLength, gl.STREAM_READ);
  queue((framebuffer, { x, y, width, height }, index) => {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    if (buffer) gl.readPixels(x, y, width, height, format, type, index * into.BYTES_PER_ELEMENT);
    else gl.readPixels(x, y, width, height, format, type, into.subarray(index));
  });
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  if (!buffer) return;

  // Chromium's read also waits for work queued after the fence, so let the batch queue all its draws first.
  await Promise.resolve();
  await gpuCaughtUp(gl);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, into);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.deleteBuffer(buffer);
}

export function readSurface(device: WebGlDevice, surface: GlSurface, into: Values): Promise<void> {
  const { gl } = device;
  return readLater(device, into, (read) => {
    gl.pixelStorei(gl.PACK_ROW_LENGTH, surface.width);
    for (const { framebuffer, box } of surface.tiles)
      read(framebuffer, { ...box, x: 0, y: 0 }, 4 * (box.y * surface.width + box.x));
    gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
  });
}
