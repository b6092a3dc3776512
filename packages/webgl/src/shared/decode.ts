import { BlurError, type Pixels, type Size } from '@gpu-blur/math';
import { checkPixels, checkSize, show, toRgba, typeOf } from '@gpu-blur/math/internal';

/** Anything that can be blurred. */
export type BlurSource =
  | HTMLImageElement
  | HTMLVideoElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | ImageBitmap
  | ImageData
  | VideoFrame
  | Blob
  | Pixels;

/** The form of alpha that is wanted on the GPU. `any` takes whichever loses least for the least work. */
export type Alpha = 'straight' | 'premultiplied' | 'any';

/** A source that is ready to upload. */
export interface Decoded extends Size {
  name: string;
  content: (CanvasImageSource & TexImageSource) | Pixels;
  /** The colour space of `Pixels` content; the browser knows that of the others. */
  colorSpace?: PredefinedColorSpace;
  /** The alpha of a bitmap, which no upload flag can change. */
  straight?: boolean;
  /** Frees what decoding made. */
  close?(): void;
}

/** The size that CSS gives an image which has none of its own. */
const DEFAULT_IMAGE_SIZE = { width: 300, height: 150 };

export function createContext2d(
  { width, height }: Size,
  colorSpace?: PredefinedColorSpace,
): OffscreenCanvasRenderingContext2D {
  const canvas =
    typeof OffscreenCanvas === 'undefined'
      ? Object.assign(document.createElement('canvas'), { width, height })
      : new OffscreenCanvas(width, height);
  const context = (canvas as OffscreenCanvas).getContext('2d', { colorSpace, willReadFrequently: true });
  if (!context)
    throw new BlurError('out-of-memory', `The browser refused a canvas of ${width} × ${height} pixels.`);
  return context;
}

function ready(content: Decoded['content'], { width, height }: Size, name: string): Decoded {
  checkSize({ width, height }, name);
  return { name, content, width, height };
}

/** Bitmaps ignore the unpack flags, so their alpha is settled when they are made. */
async function viaBitmap(source: ImageBitmapSource, name: string, straight: boolean): Promise<Decoded> {
  const bitmap = await createImageBitmap(source, { premultiplyAlpha: straight ? 'none' : 'premultiply' });
  try {
    return { ...ready(bitmap, bitmap, name), straight, close: () => bitmap.close() };
  } catch (error) {
    bitmap.close();
    throw error;
  }
}

/** Waits on events, because decode() never settles for a lazy image and may reject for a large one. */
async function loaded(image: HTMLImageElement): Promise<void> {
  if (image.complete) return;
  const lazy = image.loading === 'lazy';
  const listening = new AbortController();
  if (lazy) image.loading = 'eager';
  await new Promise((settle) => {
    for (const type of ['load', 'error']) image.addEventListener(type, settle, { signal: listening.signal });
  });
  listening.abort();
  if (lazy) image.loading = 'lazy';
}

async function decodeImage(image: HTMLImageElement, name: string, straight: boolean): Promise<Decoded> {
  await loaded(image);
  if (image.naturalWidth) checkSize({ width: image.naturalWidth, height: image.naturalHeight }, name);
  try {
    return await viaBitmap(image, name, straight);
  } catch (error) {
    if (error instanceof BlurError) throw error;
    // An SVG without a size cannot become a bitmap, but can be drawn. A broken image fails to decode.
    await image.decode();
    const size = image.naturalWidth
      ? { width: image.naturalWidth, height: image.naturalHeight }
      : DEFAULT_IMAGE_SIZE;
    const context = createContext2d(size);
    context.drawImage(image, 0, 0, size.width, size.height);
    return ready(context.canvas, size, name);
  }
}

async function decodeBlob(blob: Blob, name: string, straight: boolean): Promise<Decoded> {
  if (blob.size === 0) throw new BlurError('invalid-source', `The ${name} is an empty file.`);
  if (!blob.type.startsWith('image/svg') || typeof Image === 'undefined')
    return viaBitmap(blob, name, straight);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  return decodeImage(image, name, straight).finally(() => URL.revokeObjectURL(image.src));
}

/**
 * Checks a source and makes it uploadable, with straight or premultiplied alpha where that has to be chosen
 * now. Sources that can change under our hands are not waited for, so the call sees them as they are.
 */
export function decode(source: BlurSource, name: string, alpha: Alpha): Decoded | Promise<Decoded> {
  const type = typeOf(source);
  // Chromium converts a file's colours after it has premultiplied them, which ruins dark translucent ones.
  const straight = (label: string): boolean =>
    alpha === 'straight' || (alpha === 'any' && !/^(data:)?image\/jpeg|\.jpe?g([?#]|$)/i.test(label));
  const explain = (what: string) => (cause: unknown) => {
    throw cause instanceof BlurError
      ? cause
      : new BlurError('invalid-source', `The ${name} could not be decoded: ${what}.`, { cause });
  };
  switch (type) {
    case 'HTMLImageElement': {
      const image = source as HTMLImageElement;
      return decodeImage(image, name, straight(image.currentSrc)).catch(
        explain(`the image ${show(image.currentSrc || image.src)} did not load or is damaged`),
      );
    }
    case 'Blob':
    case 'File':
      return decodeBlob(source as Blob, name, straight((source as Blob).type)).catch(
        explain('the file is damaged, or not a picture that this browser reads'),
      );
    case 'ImageBitmap':
      checkSize(source as ImageBitmap, `${name} (a closed ImageBitmap?)`);
      return viaBitmap(source as ImageBitmap, name, alpha === 'straight').catch(
        explain('the ImageBitmap cannot be read'),
      );
    case 'HTMLVideoElement': {
      const video = source as HTMLVideoElement;
      if (video.readyState < video.HAVE_CURRENT_DATA) {
        throw new BlurError(
          'invalid-source',
          `The ${name} video has no frame yet. Wait for its loadeddata event.`,
        );
      }
      return ready(video, { width: video.videoWidth, height: video.videoHeight }, name);
    }
    case 'VideoFrame': {
      const frame = source as VideoFrame;
      return ready(frame, { width: frame.displayWidth, height: frame.displayHeight }, name);
    }
    case 'HTMLCanvasElement':
    case 'OffscreenCanvas':
      return ready(source as OffscreenCanvas, source as OffscreenCanvas, name);
  }
  if (typeof source !== 'object' || !source || !('data' in source)) {
    throw new BlurError(
      'invalid-source',
      `The ${name} must be an img, video, canvas, ImageBitmap, ImageData, VideoFrame or Blob, but is ${show(source)}.`,
    );
  }
  const { width, height } = source;
  const content = { data: toRgba(checkPixels(source, name)), width, height };
  return { name, content, width, height, colorSpace: (source as ImageData).colorSpace };
}
