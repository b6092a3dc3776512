import { BlurError, type Pixels } from '@gpu-blur/math';
import { typeOf } from '@gpu-blur/math/internal';
import {
  MAX_CANVAS_PIXELS,
  needsColorConversion,
  pixelsOf,
  unreadable,
  withDrawnCopy,
  type AlphaForm,
  type Decoded,
} from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';
import { isTiled, type GlSurface } from '../device/surface.js';
import { fills, isBlank, uploadFailed } from './upload-check.js';

export interface Uploaded {
  surface: GlSurface;
  straight: boolean;
  opaque?: boolean;
  /** The image's last pixel happens to have the colour that marks a failed upload. */
  endsBlank?: boolean;
}

/** A source is read again after a lost context, and by then it may have been closed or resized. */
function checkUnchanged({ content, width, height, name }: Decoded): void {
  const now =
    'videoWidth' in content
      ? { width: content.videoWidth, height: content.videoHeight }
      : 'displayWidth' in content
        ? { width: content.displayWidth, height: content.displayHeight }
        : content;
  if (now.width === width && now.height === height && !('data' in content && !content.data.length)) return;
  throw new BlurError(
    'invalid-source',
    `The ${name} had to be read again, but has been closed or has changed its size.`,
  );
}

function isOpaque(data: Pixels['data']): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false;
  return true;
}

function sendBytes(gl: WebGL2RenderingContext, surface: GlSurface, data: Pixels['data']): void {
  gl.bindTexture(isTiled(surface) ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D, surface.texture);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, surface.width);
  const { RGBA, UNSIGNED_BYTE } = gl;
  surface.tiles.forEach(({ box: { x, y, width, height } }, slice) => {
    const start = 4 * (y * surface.width + x);
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length).subarray(start);
    if (isTiled(surface))
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, 0, slice, width, height, 1, RGBA, UNSIGNED_BYTE, bytes);
    else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, RGBA, UNSIGNED_BYTE, bytes);
  });
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
}

function uploadBytes(
  device: WebGlDevice,
  source: Decoded,
  alpha: AlphaForm,
  colorSpace: PredefinedColorSpace,
): Uploaded {
  const { content } = source;
  const asIs = 'data' in content && (source.colorSpace ?? colorSpace) === colorSpace;
  const given = asIs ? content.data : pixelsOf(source, colorSpace).data;
  const translucent = !isOpaque(given);
  const premultiply = translucent && alpha === 'premultiplied';
  const scaled = (value: number, index: number): number =>
    index % 4 === 3 ? value : Math.round((value * given[index | 3]) / 255);
  const data = premultiply ? given.map(scaled) : given;
  const endsBlank = isBlank(data.subarray(-4));
  const surface = device.pool.acquire(source, 'bytes');
  if (!fills(device, surface, 'bytes', () => sendBytes(device.gl, surface, data)) && !endsBlank)
    throw uploadFailed(source.name);
  return { surface, straight: translucent && !premultiply, opaque: !translucent, endsBlank };
}

/** Lets the browser copy the pixels, which it can often do within the GPU. Undefined if that did not work. */
function uploadImage(
  device: WebGlDevice,
  source: Decoded,
  alpha: AlphaForm,
  colorSpace: PredefinedColorSpace,
): Uploaded | undefined {
  const { gl } = device;
  const { content, width, height, videoKind } = source;
  // Safari has no unpackColorSpace.
  const convertsColours = 'unpackColorSpace' in gl;
  if ('data' in content || Math.max(width, height) > device.textureLimit) return undefined;
  if (!convertsColours && colorSpace !== 'srgb') return undefined;
  if (convertsColours && gl.unpackColorSpace !== colorSpace) gl.unpackColorSpace = colorSpace;
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, alpha !== 'straight');

  const send = (image: TexImageSource): Uploaded | undefined => {
    const isVideo = videoKind !== undefined;
    const surface = device.pool.acquire(source, isVideo ? 'video' : 'bytes');
    const filled = fills(device, surface, `${typeOf(image)} ${videoKind}`, () => {
      gl.bindTexture(gl.TEXTURE_2D, surface.texture);
      // For texSubImage2D, WebKit converts video on the CPU.
      if (isVideo) gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
      else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    });
    const straight = (image === content ? source.straight : undefined) ?? alpha === 'straight';
    if (filled) return { surface, opaque: source.opaque, straight };
    device.pool.release(surface);
    return undefined;
  };
  const sent = source.mustBeDrawn || needsColorConversion(content) ? undefined : send(content);
  if (sent || width * height > MAX_CANVAS_PIXELS) return sent;
  return withDrawnCopy(content, source, colorSpace, send);
}

/** Uploads what `drawImage` shows of a source, by the fastest way that gives the same pixels. */
export function upload(
  device: WebGlDevice,
  source: Decoded,
  alpha: AlphaForm,
  colorSpace: PredefinedColorSpace = 'srgb',
): Uploaded {
  checkUnchanged(source);
  try {
    return uploadImage(device, source, alpha, colorSpace) ?? uploadBytes(device, source, alpha, colorSpace);
  } catch (cause) {
    throw unreadable(source.name, cause);
  }
}
