import { BlurError, type Pixels } from '@gpu-blur/math';
import { checkPixels, checkSize, show, toRgba, typeOf, warnOnce } from '@gpu-blur/math/internal';
import { decodeBitmap } from './decode-bitmap.js';
import { decodeBlob, decodeImage } from './decode-image.js';
import { decodeFrame, decodeVideo } from './decode-video.js';
import type { AlphaForm, BlurSource, Decoded } from './types.js';

const ELEMENT_TYPES = ['HTMLImageElement', 'HTMLVideoElement', 'HTMLCanvasElement', 'OffscreenCanvas'];

/** Refuses what can never be read. An element passes, since it may yet load or be drawn on. */
export function checkSource(source: BlurSource, name: string): void {
  const type = typeOf(source);
  if (ELEMENT_TYPES.includes(type)) return;
  if (type === 'ImageBitmap') checkSize(source as ImageBitmap, `${name} (a closed ImageBitmap?)`);
  else if (type === 'VideoFrame') decodeFrame(source as VideoFrame, name);
  else if (type === 'Blob' || type === 'File') {
    if ((source as Blob).size === 0) throw new BlurError('invalid-source', `The ${name} is an empty file.`);
  } else if (typeof source === 'object' && source && 'data' in source) checkPixels(source, name);
  else {
    throw new BlurError(
      'invalid-source',
      `The ${name} must be an img, video, canvas, ImageBitmap, ImageData, VideoFrame or Blob, but is ${show(source)}.`,
    );
  }
}

/**
 * Checks a source and makes it uploadable, with straight or premultiplied alpha if that has to be chosen now. A source
 * that can change is returned synchronously, so that the blur sees it as it was at the call.
 */
export function decode(source: BlurSource, name: string, alpha: AlphaForm): Decoded | Promise<Decoded> {
  checkSource(source, name);
  // Chromium converts a file's colours after it has premultiplied them, which ruins dark translucent ones.
  const straight = (label: string): boolean =>
    alpha === 'straight' || (alpha === 'any' && !/^(data:)?image\/jpeg|\.jpe?g([?#]|$)/i.test(label));
  const explain = (what: string) => (cause: unknown) => {
    throw cause instanceof BlurError
      ? cause
      : new BlurError('invalid-source', `The ${name} could not be decoded: ${what}.`, { cause });
  };
  switch (typeOf(source)) {
    case 'HTMLImageElement': {
      const image = source as HTMLImageElement;
      return decodeImage(image, name, straight(image.currentSrc)).catch(
        explain(
          `the image ${show(image.currentSrc || image.src)} did not load or is damaged, or a content security policy forbids it`,
        ),
      );
    }
    case 'Blob':
    case 'File':
      return decodeBlob(source as Blob, name, straight((source as Blob).type)).catch(
        explain('the file is damaged, or not an image that this browser reads'),
      );
    case 'ImageBitmap': {
      const decoded = decodeBitmap(source as ImageBitmap, name, alpha);
      return decoded instanceof Promise ? decoded.catch(explain('the ImageBitmap cannot be read')) : decoded;
    }
    case 'HTMLVideoElement':
      return decodeVideo(source as HTMLVideoElement, name);
    case 'VideoFrame':
      return decodeFrame(source as VideoFrame, name);
    case 'HTMLCanvasElement':
    case 'OffscreenCanvas': {
      const { width, height } = source as OffscreenCanvas;
      checkSize({ width, height }, name);
      return { name, content: source as OffscreenCanvas, width, height };
    }
  }
  const { width, height, pageHeight } = source as Pixels;
  if (pageHeight && pageHeight < height)
    warnOnce(
      `The ${name} is an animation, which the GPU takes for one image. blurPixels keeps the frames apart.`,
    );
  const content = { data: toRgba(checkPixels(source as Pixels, name)), width, height };
  return { name, content, width, height, colorSpace: (source as ImageData).colorSpace };
}
