import { BlurError } from '@gpu-blur/math';
import { checkSize } from '@gpu-blur/math/internal';
import type { Decoded } from './types.js';
import { createContext2d } from './canvas.js';

/** The size that CSS gives an image which has none of its own. */
const DEFAULT_IMAGE_SIZE = { width: 300, height: 150 };

/** A browser may report a violation a little after the failure that it caused. */
const VIOLATION_MILLISECONDS = 50;

/** Bitmaps ignore the unpack flags, so their alpha is settled when they are made. */
export async function viaBitmap(
  source: ImageBitmapSource,
  name: string,
  straight: boolean,
): Promise<Decoded> {
  const bitmap = await createImageBitmap(source, { premultiplyAlpha: straight ? 'none' : 'premultiply' });
  const { width, height } = bitmap;
  try {
    checkSize({ width, height }, name);
  } catch (error) {
    bitmap.close();
    throw error;
  }
  return { name, content: bitmap, width, height, straight, close: () => bitmap.close() };
}

/** Waits on events, because decode() never settles for a lazy image and may reject for a large one. */
async function loaded(image: HTMLImageElement): Promise<void> {
  const lazy = image.loading === 'lazy';
  const listening = new AbortController();
  if (lazy) image.loading = 'eager';
  await new Promise((settle) => {
    for (const type of ['load', 'error']) image.addEventListener(type, settle, { signal: listening.signal });
  });
  listening.abort();
  if (lazy) image.loading = 'lazy';
}

export async function decodeImage(
  image: HTMLImageElement,
  name: string,
  straight: boolean,
): Promise<Decoded> {
  // An image that is ready is read at once, before the caller can change it.
  if (!image.complete) await loaded(image);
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
    const context = createContext2d(size, { willReadFrequently: true });
    context.drawImage(image, 0, 0, size.width, size.height);
    return { name, content: context.canvas, ...size };
  }
}

/** Browsers decode SVG only in an img, which needs a blob URL. A content security policy may forbid that URL. */
async function decodeSvg(blob: Blob, name: string, straight: boolean): Promise<Decoded> {
  let forbidden = false;
  const noteViolation = ({ effectiveDirective, blockedURI }: SecurityPolicyViolationEvent): void => {
    forbidden ||= effectiveDirective === 'img-src' && blockedURI.startsWith('blob');
  };
  document.addEventListener('securitypolicyviolation', noteViolation);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  try {
    return await decodeImage(image, name, straight);
  } catch (cause) {
    await new Promise((wake) => setTimeout(wake, VIOLATION_MILLISECONDS));
    if (!forbidden) throw cause;
    throw new BlurError(
      'invalid-source',
      `The page's content security policy forbids reading the ${name}, an SVG Blob. Allow blob: in img-src, or pass an img that has loaded the file from its address.`,
      { cause },
    );
  } finally {
    document.removeEventListener('securitypolicyviolation', noteViolation);
    URL.revokeObjectURL(image.src);
  }
}

export function decodeBlob(blob: Blob, name: string, straight: boolean): Promise<Decoded> {
  if (!blob.type.startsWith('image/svg')) return viaBitmap(blob, name, straight);
  if (typeof Image !== 'undefined') return decodeSvg(blob, name, straight);
  throw new BlurError(
    'invalid-source',
    `The ${name} is an SVG file, which a browser cannot decode in a worker.`,
  );
}
