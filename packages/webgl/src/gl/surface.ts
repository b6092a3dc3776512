import { BlurError, type Size } from '@gpu-blur/math';
import type { Box, Pair } from '@gpu-blur/math/internal';

/**
 * - `frame`: bytes whose storage a video upload may replace.
 * - `srgb`: linear light in 8 bits, on devices that cannot render half floats.
 * - `float`: 32 bits. Shaders filter it, since a GPU that can at all does so with 8-bit weights.
 * - `packed`: half floats inside integers, for those devices when 8 bits will not do.
 */
export type Format = 'bytes' | 'frame' | 'srgb' | 'half' | 'float' | 'packed' | 'uint';

export const BYTES_PER_TEXEL: Record<Format, number> = {
  bytes: 4,
  frame: 4,
  srgb: 4,
  half: 8,
  float: 16,
  packed: 8,
  uint: 16,
};

/** A GPU that has no room for so few texels is about to lose its context, which is noticed. */
const MOST_UNCHECKED_TEXELS = 2 ** 22;

/** Left, top, right and bottom, in texels; the last two are exclusive. */
export type Rect = readonly [number, number, number, number];

export interface Tile {
  rect: Rect;
  framebuffer: WebGLFramebuffer | null;
}

/**
 * An image on the GPU. One that is larger than the texture limit is an array texture with a tile in each
 * layer, row by row. Shaders and draws hide the difference, so passes never think about tiles.
 */
export interface Surface extends Size {
  format: Format;
  texture: WebGLTexture | null;
  tiles: Tile[];
  /** The GPU cannot filter it, so shaders do. */
  unfilterable?: boolean;
  /** It holds a caller's floats, among which may be NaN or infinity. */
  mayNotBeFinite?: boolean;
}

export function wholeRect({ width, height }: Size): Rect {
  return [0, 0, width, height];
}

export function rectOf({ x, y, width, height }: Box, origin: Pair = [0, 0]): Rect {
  const [left, top] = [origin[0] + x, origin[1] + y];
  return [left, top, left + width, top + height];
}

export function isTiled(surface: Surface): boolean {
  return surface.tiles.length > 1;
}

/** Wraps a texture to read, or a framebuffer to write, that belongs to someone else. */
export function borrowSurface(
  size: Size,
  texture: WebGLTexture | null,
  framebuffer: WebGLFramebuffer | null = null,
): Surface {
  return {
    width: size.width,
    height: size.height,
    format: 'bytes',
    texture,
    tiles: [{ rect: wholeRect(size), framebuffer }],
  };
}

export function deleteSurface(gl: WebGL2RenderingContext, surface: Surface): void {
  surface.tiles.forEach((tile) => gl.deleteFramebuffer(tile.framebuffer));
  gl.deleteTexture(surface.texture);
}

export function createSurface(
  gl: WebGL2RenderingContext,
  { width, height }: Size,
  format: Format,
  limit: number,
  mayBlock: boolean,
): Surface {
  const storage = {
    bytes: gl.RGBA8,
    frame: gl.RGBA8,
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
  else if (format === 'frame')
    gl.texImage2D(target, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  else gl.texStorage2D(target, 1, storage, width, height);
  // Integer textures cannot be sampled under the default filters.
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);

  const tiles = Array.from({ length: count }, (_, layer): Tile => {
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    if (count > 1) gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, 0, layer);
    else gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target, texture, 0);
    const left = (layer % columns) * tileWidth;
    const top = Math.floor(layer / columns) * tileHeight;
    return {
      framebuffer,
      rect: [left, top, Math.min(left + tileWidth, width), Math.min(top + tileHeight, height)],
    };
  });
  const surface = {
    width,
    height,
    format,
    texture,
    tiles,
    unfilterable: format === 'float' || format === 'packed' || format === 'uint',
  };

  // getError would also tell, but it would swallow the errors of a context that is not ours.
  const isChecked = mayBlock || width * height > MOST_UNCHECKED_TEXELS;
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
