import type { BlurError, Size } from '@gpu-blur/math';
import { blurToImageData, type SourceOptions } from '@gpu-blur/webgl';
import type { MapAddresses } from './settings';

export type Media = HTMLImageElement | HTMLVideoElement;
export type PixelOptions = SourceOptions & { sigmaMap?: ImageData; mask?: ImageData };

/** An image or video that the preview is showing. */
export interface Shown {
  media: Media;
  /** Its size on the page, in CSS pixels. */
  size: Size;
  /** Its size in its own pixels. */
  natural: Size;
}

export function naturalSize(media: Media): Size {
  return 'videoWidth' in media
    ? { width: media.videoWidth, height: media.videoHeight }
    : { width: media.naturalWidth, height: media.naturalHeight };
}

export function rasterize(
  source: CanvasImageSource,
  { width, height }: Size,
  colorSpace?: PredefinedColorSpace,
): ImageData {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', {
    colorSpace,
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

export async function loadImage(src: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

export async function loadMaps(addresses: MapAddresses, size: Size): Promise<PixelOptions> {
  const load = async (address?: string): Promise<ImageData | undefined> =>
    address ? rasterize(await loadImage(address), size) : undefined;
  return { sigmaMap: await load(addresses.sigmaMap), mask: await load(addresses.mask) };
}

/** On the GPU, or on the CPU where there is none. */
export async function blurAnywhere(image: ImageData, options: PixelOptions): Promise<ImageData> {
  try {
    return await blurToImageData(image, options);
  } catch (error) {
    if ((error as BlurError).code !== 'webgl-unavailable') throw error;
    const result = new ImageData(image.data.slice(), image.width, image.height, {
      colorSpace: image.colorSpace,
    });
    (await import('@gpu-blur/cpu')).blurPixels(image, { ...options, output: result.data });
    return result;
  }
}
