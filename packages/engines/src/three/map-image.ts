// Finds the size and the loading state of each kind of three.js texture.
import { BlurError, type Size } from '@gpu-blur/math';
import { typeOf } from '@gpu-blur/math/internal';
import type { ExternalTexture, Texture } from 'three';

/** What only the renderer knows about a texture. */
interface Questions {
  isUploaded(): boolean;
  isSupported?(): boolean;
}

interface MapImage {
  /** Undefined if the pixels exist only on the GPU, since WebGL cannot report a texture's size. */
  size?: Size;
}

/** The fields of every type that a texture's `image` can have. */
type AnyImage = Partial<
  Pick<HTMLImageElement, 'width' | 'height' | 'naturalWidth' | 'naturalHeight' | 'complete' | 'src'> &
    Pick<HTMLVideoElement, 'videoWidth' | 'videoHeight' | 'readyState' | 'error'> &
    Pick<VideoFrame, 'displayWidth' | 'displayHeight'> & { data: unknown; depth: number }
>;

const HAVE_CURRENT_DATA = 2;

const NOT_2D = ['isCubeTexture', 'isData3DTexture', 'isDataArrayTexture', 'isCompressedArrayTexture'];

function sizeOf(image: AnyImage): Size | undefined {
  const width = Math.floor(
    image.videoWidth ?? image.displayWidth ?? (image.naturalWidth || image.width) ?? 0,
  );
  const height = Math.floor(
    image.videoHeight ?? image.displayHeight ?? (image.naturalHeight || image.height) ?? 0,
  );
  return width && height ? { width, height } : undefined;
}

function hasFailed(image: AnyImage): boolean {
  return Boolean(image.error ?? (image.src && image.complete && !sizeOf(image)));
}

function isLoading(map: Texture, image: AnyImage): boolean {
  if (typeOf(image) === 'HTMLImageElement') return !image.src || !image.complete;
  // A video that seeks keeps its last frame on the GPU.
  if (image.readyState !== undefined)
    return !image.videoWidth || (image.readyState < HAVE_CURRENT_DATA && !map.version);
  // A loader's texture holds a placeholder object at first, as does a VideoFrameTexture before its first frame.
  return (
    typeOf(image) === 'Object' && !map.version && !map.renderTarget && (image.data === null || !sizeOf(image))
  );
}

/** Returns undefined while the map is loading, and throws if the map can never be read. */
export function imageOf(map: Texture, name: string, renderer: Questions): MapImage | undefined {
  const invalid = (problem: string): BlurError => new BlurError('invalid-option', `${name} ${problem}`);
  const image = (map.image ?? {}) as AnyImage;
  if (NOT_2D.some((flag) => flag in map) || Array.isArray(image) || (image.depth ?? 1) > 1)
    throw invalid('must be a 2D texture, but is a cube, array or 3D texture.');
  if ('isExternalTexture' in map) return (map as ExternalTexture).sourceTexture ? {} : undefined;
  if (hasFailed(image)) throw invalid('has an image or video that failed to load.');
  if (isLoading(map, image)) return undefined;
  if (renderer.isSupported?.() === false) throw invalid('has a compressed format that this GPU cannot read.');

  const size = sizeOf(image);
  if (!size) {
    const canBeClosed = ['ImageBitmap', 'VideoFrame'].includes(typeOf(image));
    if (!canBeClosed) throw invalid('has an image with no size.');
    if (!renderer.isUploaded())
      throw invalid('has an image that was closed before three.js uploaded it. Close it after the render.');
  }
  return { size };
}
