import { BlurError, type Size } from '@gpu-blur/math';
import type { Format, Priority, Surface } from '@gpu-blur/gpu';
import type { Box } from '@gpu-blur/math/internal';

/** Smaller allocations may go unchecked: a GPU that fails one is about to lose its context, which is detected. */
const MOST_UNCHECKED_TEXELS = 2 ** 22;

interface Tile {
  /** The texels of the surface that the tile holds. */
  box: Box;
  framebuffer: WebGLFramebuffer | null;
}

/**
 * A WebGL texture and its framebuffers. A surface larger than the texture limit is an array texture with one tile in
 * each slice, row by row. Shaders and draws hide the tiles from the passes.
 */
export interface GlSurface extends Surface {
  texture: WebGLTexture | null;
  tiles: Tile[];
  /** The GPU cannot filter the format, so shaders do. */
  unfilterable?: boolean;
  /** The texture holds a caller's floats, which may include NaN or infinity. */
  mayNotBeFinite?: boolean;
}

export function isTiled(surface: GlSurface): boolean {
  return surface.tiles.length > 1;
}

/** Wraps a texture to read, or a framebuffer to write, that belongs to someone else. */
export function borrowSurface(
  { width, height }: Size,
  texture: WebGLTexture | null,
  framebuffer: WebGLFramebuffer | null = null,
): GlSurface {
  const tiles = [{ box: { x: 0, y: 0, width, height }, framebuffer }];
  return { width, height, format: 'bytes', texture, tiles };
}

export function deleteSurface(gl: WebGL2RenderingContext, surface: GlSurface): void {
  surface.tiles.forEach((tile) => gl.deleteFramebuffer(tile.framebuffer));
  gl.deleteTexture(surface.texture);
}

export function createSurface(
  gl: WebGL2RenderingContext,
  { width, height }: Size,
  format: Format,
  limit: number,
  priority: Priority,
): GlSurface {
  const storage = {
    bytes: gl.RGBA8,
    video: gl.RGBA8,
    srgb: gl.SRGB8_ALPHA8,
    half: gl.RGBA16F,
    float: gl.RGBA32F,
    packed: gl.RG32UI,
    uint: gl.RGBA32UI,
  }[format];
  const columns = Math.ceil(width / limit);
  const count = columns * Math.ceil(height / limit);
  const tileWidth = Math.ceil(width / columns);
  const tileHeight = Math.ceil(height / (count / columns));
  if (count > 1 && count > gl.getParameter(gl.MAX_ARRAY_TEXTURE_LAYERS)) {
    throw new BlurError(
      'too-large',
      `${width} × ${height} pixels need more ${limit}-pixel tiles than this GPU can hold.`,
    );
  }

  const texture = gl.createTexture();
  const target = count > 1 ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D;
  gl.bindTexture(target, texture);
  if (count > 1) gl.texStorage3D(target, 1, storage, tileWidth, tileHeight, count);
  else if (format === 'video')
    gl.texImage2D(target, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  else gl.texStorage2D(target, 1, storage, width, height);
  // Integer textures cannot be sampled under the default filters.
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);

  const tiles = Array.from({ length: count }, (_, slice): Tile => {
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    if (count > 1) gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, 0, slice);
    else gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target, texture, 0);
    const x = (slice % columns) * tileWidth;
    const y = Math.floor(slice / columns) * tileHeight;
    const box = { x, y, width: Math.min(tileWidth, width - x), height: Math.min(tileHeight, height - y) };
    return { framebuffer, box };
  });
  const unfilterable = format === 'float' || format === 'packed' || format === 'uint';
  const surface = { width, height, format, texture, tiles, unfilterable };

  // getError would also detect a failed allocation, but it would swallow the errors of a caller's context.
  const isChecked = priority === 'speed' || width * height > MOST_UNCHECKED_TEXELS;
  if (
    isChecked &&
    gl.checkFramebufferStatus(gl.DRAW_FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE &&
    !gl.isContextLost()
  ) {
    deleteSurface(gl, surface);
    throw new BlurError('out-of-memory', `The GPU has no room for a texture of ${width} × ${height} pixels.`);
  }
  return surface;
}
