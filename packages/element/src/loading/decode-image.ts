// Decodes an image at no more than the size that is needed, and off the main thread where that can be done.
import type { Size } from '@gpu-blur/math';
import { createContext2d, type Decoded } from '@gpu-blur/sources';
import { unchangedFile, wasDownloadedAgain } from './cached-file.js';
import { LARGE_PIXELS } from './large-image.js';

/** JPEG can be decoded straight to a half, a quarter or an eighth. */
const MOST_JPEG_SHRINKING = 8;

const MAX_DRAWN_SIDE = 4096;

/** More at once would only hold more full-size images in memory. */
const MAX_DECODING = 3;

let decoding = 0;
const waiting: (() => void)[] = [];
let shrinksSmoothly: Promise<boolean> | undefined;

function shrink(source: ImageBitmapSource, { width, height }: Size): Promise<ImageBitmap> {
  return createImageBitmap(source, {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'medium',
    premultiplyAlpha: 'premultiply',
  });
}

/** Some browsers only sample when they shrink. One pixel in eight is lit here, and they miss it. */
async function testShrinking(): Promise<boolean> {
  const stripes = new ImageData(32, 32);
  for (let at = 0; at < stripes.data.length; at += 32) stripes.data.fill(255, at, at + 4);
  const bitmap = await shrink(stripes, { width: 4, height: 4 });
  const context = createContext2d(bitmap, { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return Math.abs(context.getImageData(1, 1, 1, 1).data[3] - 255 / 8) < 4;
}

/** With `srcset`, the natural size is in CSS pixels, and the file may have more. */
function hasDensity(image: HTMLImageElement): boolean {
  return !!image.srcset || image.parentElement?.localName === 'picture';
}

/** The same file in an image that is not on the page, and so has no density. The image itself if that may hold other bytes. */
async function twinOf(image: HTMLImageElement): Promise<HTMLImageElement> {
  const { crossOrigin, referrerPolicy, currentSrc: src } = image;
  const twin = Object.assign(image.ownerDocument.createElement('img'), { crossOrigin, referrerPolicy, src });
  if (twin.complete && twin.naturalWidth) return twin;
  await new Promise((settle) => Object.assign(twin, { onload: settle, onerror: settle }));
  return twin.naturalWidth && !wasDownloadedAgain(src) ? twin : image;
}

/** Several times quicker than decoding it whole. Undefined where that would not be just the image. */
async function decodeJpegSmall(file: Blob, full: Size, factor: number): Promise<ImageBitmap | undefined> {
  const scale = Math.min(factor, MOST_JPEG_SHRINKING);
  const [width, height] = [full.width / scale, full.height / scale];
  // Only where frames carry a turn is the file's orientation known to be kept.
  const isPossible = typeof ImageDecoder !== 'undefined' && 'rotation' in VideoFrame.prototype;
  if (!isPossible || file.type !== 'image/jpeg' || !Number.isInteger(width) || !Number.isInteger(height))
    return undefined;
  const decoder = new ImageDecoder({
    type: file.type,
    data: file.stream(),
    desiredWidth: width,
    desiredHeight: height,
  });
  try {
    const { image } = await decoder.decode();
    const fits = image.displayWidth === width && image.displayHeight === height;
    return await (fits ? createImageBitmap(image) : Promise.resolve(undefined)).finally(() => image.close());
  } finally {
    decoder.close();
  }
}

async function decodeRaster(
  shown: HTMLImageElement,
  wanted: Size,
): Promise<{ bitmap: ImageBitmap; isWhole: boolean }> {
  const image = hasDensity(shown) ? await twinOf(shown) : shown;
  const full = { width: image.naturalWidth, height: image.naturalHeight };
  const mayShrink = full.width * full.height >= LARGE_PIXELS && (await (shrinksSmoothly ??= testShrinking()));
  const excess = Math.min(full.width / wanted.width, full.height / wanted.height);
  // Whole halvings are plain averages, with no beat between two grids.
  const factor = mayShrink && excess >= 2 ? 2 ** Math.floor(Math.log2(excess)) : 1;
  const size = { width: Math.floor(full.width / factor), height: Math.floor(full.height / factor) };
  const decode = (source: ImageBitmapSource): Promise<ImageBitmap> =>
    factor > 1 ? shrink(source, size) : createImageBitmap(source, { premultiplyAlpha: 'premultiply' });
  const fromFile = async (file: Blob): Promise<ImageBitmap> =>
    (factor > 1 && (await decodeJpegSmall(file, full, factor))) || decode(file);

  // WebKit, which cannot shrink, may also go to the network for a file when told not to.
  const file = mayShrink ? await unchangedFile(image.currentSrc) : undefined;
  const bitmap = (file && (await fromFile(file).catch(() => undefined))) ?? (await decode(image));
  return { bitmap, isWhole: factor === 1 };
}

function drawAt(
  image: HTMLImageElement,
  wanted: Size,
  colorSpace?: PredefinedColorSpace,
): Decoded['content'] & Size {
  const scale = Math.min(MAX_DRAWN_SIDE / Math.max(wanted.width, wanted.height), 1);
  const size = {
    width: Math.ceil(wanted.width * scale - 1e-6),
    height: Math.ceil(wanted.height * scale - 1e-6),
  };
  const context = createContext2d(size, { colorSpace });
  // Firefox rounds the raster of a scaled SVG up, and for many sizes its float error makes that a pixel too many.
  context.drawImage(image, 0, 0, size.width - 1e-4, size.height - 1e-4);
  return context.canvas;
}

export interface DecodedImage extends Decoded {
  /** No decoding has more detail. */
  isWhole: boolean;
}

export interface Needs {
  /** The least size that will do. */
  wanted: Size;
  /** The size on screen, at which a vector image is drawn. */
  shown: Size;
  isVector: boolean;
}

/** Decodes on the main thread, for an image that may be replaced by the next frame. */
export function drawImageNow(
  image: HTMLImageElement,
  name: string,
  { shown, isVector }: Needs,
  colorSpace: PredefinedColorSpace,
): DecodedImage {
  const natural = { width: image.naturalWidth, height: image.naturalHeight };
  const isWhole = !isVector && !hasDensity(image) && natural.width > 0;
  const context = isWhole ? createContext2d(natural, { colorSpace }) : undefined;
  context?.drawImage(image, 0, 0);
  const content = context?.canvas ?? drawAt(image, shown, colorSpace);
  return { name, content, width: content.width, height: content.height, isWhole };
}

/** Undefined if it is no longer needed. */
export async function decodeImage(
  image: HTMLImageElement,
  name: string,
  { wanted, shown, isVector }: Needs,
  isNeeded: () => boolean,
): Promise<DecodedImage | undefined> {
  if (decoding >= MAX_DECODING) await new Promise<void>((start) => waiting.push(start));
  else decoding++;
  try {
    if (!isNeeded()) return undefined;
    const raster = isVector ? undefined : await decodeRaster(image, wanted).catch(() => undefined);
    const content = raster?.bitmap ?? drawAt(image, shown);
    const { width, height } = content;
    return { name, content, width, height, isWhole: !!raster?.isWhole, close: () => raster?.bitmap.close() };
  } finally {
    const next = waiting.shift();
    if (next) next();
    else decoding--;
  }
}
