import { BlurError, type Size } from '@gpu-blur/math';
import { checkSize, show, typeOf } from '@gpu-blur/math/internal';
import type { DrawableSource } from './types.js';

/** The `readyState` from which a video has a frame. Workers and Node have no `HTMLMediaElement` to read it from. */
const HAVE_CURRENT_DATA = 2;

function refuse(problem: string): never {
  throw new BlurError('invalid-source', `The source ${problem}.`);
}

function imageSize(image: HTMLImageElement): Size {
  if (!image.complete) refuse('image has not loaded yet. Wait for its load event, or for its decode()');
  const { naturalWidth: width = image.width, naturalHeight: height = image.height } = image;
  if (!width || !height)
    refuse(
      'image has not loaded: it has no src, its file is missing or damaged, or it is an SVG with no size',
    );
  return { width, height };
}

function videoSize({ readyState, videoWidth, videoHeight }: HTMLVideoElement): Size {
  if (readyState < HAVE_CURRENT_DATA)
    refuse('video has not loaded a frame yet. Wait for its loadeddata event');
  return { width: videoWidth, height: videoHeight };
}

/** Images and canvases are recognised by their members, since each library for Node has its own classes. */
function uncheckedSize(source: DrawableSource): Size {
  if (typeof source === 'object' && source) {
    if ('videoWidth' in source) return videoSize(source);
    if ('complete' in source) return imageSize(source as HTMLImageElement);
    if ('displayWidth' in source) return { width: source.displayWidth, height: source.displayHeight };
    if ('getContext' in source || typeOf(source) === 'ImageBitmap')
      return { width: source.width, height: source.height };
  }
  return refuse(`must be an img, video, canvas, ImageBitmap or VideoFrame, but is ${show(source)}`);
}

/** The size at which `drawImage` draws a source. This throws for a source that `drawImage` would silently skip. */
export function sourceSize(source: DrawableSource): Size {
  const size = uncheckedSize(source);
  checkSize(size, 'close' in source ? `source (a closed ${typeOf(source)}?)` : 'source');
  return size;
}
