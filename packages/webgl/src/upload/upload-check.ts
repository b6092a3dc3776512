// WebGL reports a failed upload only through getError, and a partial upload not at all. So a texture is cleared to
// BLANK first, which also keeps its previous image out of any result, and its last texel is checked afterwards.
import { BlurError } from '@gpu-blur/math';
import type { WebGlDevice } from '../device/device.js';
import type { GlSurface } from '../device/surface.js';
import { readLater } from '../device/read-back.js';

/** A marker that looks transparent, and that no premultiplied colour can equal. */
const BLANK = [3, 0, 2, 0];

/** Verdicts are forgotten past this many, so that endless new sizes do not pile up. */
const MAX_VERDICTS = 256;

const verdicts = /* @__PURE__ */ new WeakMap<WebGlDevice, Map<string, boolean>>();

export function isBlank(pixel: ArrayLike<number>): boolean {
  return BLANK.every((level, channel) => pixel[channel] === level);
}

export function uploadFailed(name: string): BlurError {
  return new BlurError(
    'invalid-source',
    `The browser failed to upload the ${name} to the GPU, or uploaded only a part.`,
  );
}

/** Reads the last texel and those past it. readPixels skips the latter, unless the upload has grown the texture. */
function isFilledExactly({ gl }: WebGlDevice, surface: GlSurface): boolean {
  const { framebuffer, box } = surface.tiles[surface.tiles.length - 1];
  const block = new Uint8Array([...BLANK, ...BLANK, ...BLANK, ...BLANK]);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  gl.readPixels(box.width - 1, box.height - 1, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, block);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  const grown = surface.format === 'video' && !(isBlank(block.subarray(4)) && isBlank(block.subarray(8)));
  return !isBlank(block) && !grown;
}

/**
 * Runs `fill`, and returns whether it filled the surface, so that the caller can try another way. The check blocks, so
 * it runs only for the first upload of each kind and size, and under `responsiveness` only for video. A kind of video
 * that fails is not tried again.
 */
export function fills(device: WebGlDevice, surface: GlSurface, kind: string, fill: () => void): boolean {
  const known = verdicts.get(device) ?? new Map<string, boolean>();
  verdicts.set(device, known);
  const key = `${surface.width} ${surface.height} ${kind}`;
  if (known.get(key) === false) return false;
  const blank = BLANK.map((level) => level / 255);
  device.clear(surface, blank);
  fill();
  if (known.has(key) || !(device.priority === 'speed' || surface.format === 'video')) return true;
  const filled = isFilledExactly(device, surface);
  if (known.size >= MAX_VERDICTS) known.clear();
  if (filled || surface.format === 'video') known.set(key, filled);
  return filled;
}

/** Checks an upload without blocking. Gives the alpha of its last pixel, or rejects if it is incomplete. */
export async function confirmFilled(device: WebGlDevice, surface: GlSurface, name: string): Promise<number> {
  const { framebuffer, box } = surface.tiles[surface.tiles.length - 1];
  // A read may fail before the browser reports a context loss, and must not then look like a transparent pixel.
  const corner = Uint8Array.from(BLANK);
  await readLater(device, corner, (read) =>
    read(framebuffer, { x: box.width - 1, y: box.height - 1, width: 1, height: 1 }, 0),
  );
  if (device.gl.isContextLost())
    throw new BlurError('context-lost', `The WebGL context was lost while the ${name} was being blurred.`);
  if (isBlank(corner)) throw uploadFailed(name);
  return corner[3];
}
