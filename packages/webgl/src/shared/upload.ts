import { BlurError, type Pixels } from '@gpu-blur/math';
import { taintedSource } from '@gpu-blur/math/internal';
import type { Device } from '../gl/device.js';
import { isTiled, type Surface } from '../gl/surface.js';
import { createContext2d, type Alpha, type Decoded } from './decode.js';

export interface Uploaded {
  surface: Surface;
  straight: boolean;
}

/** Well under the largest canvas that iOS allows. */
const RASTER_CHUNK = 2048;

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
  const data = new Uint8ClampedArray(4 * width * height);
  const context = createContext2d(
    { width: Math.min(width, RASTER_CHUNK), height: Math.min(height, RASTER_CHUNK) },
    colorSpace,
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

function isOpaque(data: Pixels['data']): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false;
  return true;
}

function uploadBytes(gl: WebGL2RenderingContext, surface: Surface, data: Pixels['data']): void {
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, surface.width);
  surface.tiles.forEach(({ rect: [left, top, right, bottom] }, layer) => {
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length).subarray(
      4 * (top * surface.width + left),
    );
    const [width, height] = [right - left, bottom - top];
    if (isTiled(surface))
      gl.texSubImage3D(
        gl.TEXTURE_2D_ARRAY,
        0,
        0,
        0,
        layer,
        width,
        height,
        1,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        bytes,
      );
    else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  });
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
}

export function upload(
  device: Device,
  source: Decoded,
  alpha: Alpha,
  colorSpace: PredefinedColorSpace = 'srgb',
): Uploaded {
  const { gl } = device;
  const { content } = source;
  const surface = device.pool.acquire(source, 'bytes');
  gl.bindTexture(isTiled(surface) ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D, surface.texture);
  // Safari has no unpackColorSpace.
  const convertsColours = 'unpackColorSpace' in gl;
  try {
    if (!('data' in content) && !isTiled(surface) && (colorSpace === 'srgb' || convertsColours)) {
      if (convertsColours && gl.unpackColorSpace !== colorSpace) gl.unpackColorSpace = colorSpace;
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, alpha !== 'straight');
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, content);
      return { surface, straight: source.straight ?? alpha === 'straight' };
    }
    const asIs = 'data' in content && (source.colorSpace ?? colorSpace) === colorSpace;
    const data = asIs ? content.data : rasterize(source, colorSpace);
    const straight = !isOpaque(data);
    const premultiply = straight && alpha === 'premultiplied';
    const scaled = (value: number, index: number): number =>
      index % 4 === 3 ? value : Math.round((value * data[index | 3]) / 255);
    uploadBytes(gl, surface, premultiply ? data.map(scaled) : data);
    return { surface, straight: straight && !premultiply };
  } catch (cause) {
    if (cause instanceof BlurError) throw cause;
    if ((cause as Error).name !== 'SecurityError') {
      throw new BlurError(
        'invalid-source',
        `The ${source.name} could not be read: ${(cause as Error).message}`,
        { cause },
      );
    }
    throw taintedSource(source.name, cause);
  }
}
