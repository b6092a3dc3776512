import { BlurError, type Pixels } from '@gpu-blur/math';
import { checkPixels, show, toRgba } from '@gpu-blur/math/internal';
import type { BlurMap, Media } from '../types.js';

/** Something to draw, and its own size, which is 0 for an SVG that has none. */
export interface Drawable {
  image: Media | OffscreenCanvas | ImageBitmap;
  width: number;
  height: number;
}

function isSvg({ currentSrc }: HTMLImageElement): boolean {
  return /^data:image\/svg|\.svg([?#]|$)/i.test(currentSrc);
}

function fromImage(image: HTMLImageElement): Drawable | undefined {
  if (!image.complete || !(image.currentSrc || image.getAttribute('src'))) return undefined;
  if (!image.naturalWidth) {
    // Some browsers give an SVG without a size no natural width either; only a broken image cannot be drawn.
    try {
      if (!isSvg(image)) throw new Error();
      document.createElement('canvas').getContext('2d')?.drawImage(image, 0, 0, 1, 1);
    } catch {
      throw new BlurError(
        'invalid-source',
        `The image ${show(image.currentSrc || image.src)} did not load or is damaged.`,
      );
    }
  }
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

function fromPixels(pixels: Pixels, name: string): Drawable {
  const { width, height } = pixels;
  const data = Uint8ClampedArray.from(toRgba(checkPixels(pixels, name)));
  const image = Object.assign(document.createElement('canvas'), { width, height });
  image.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  return { image, width, height };
}

/** Tells a picture that is on its way from none at all. */
export function isLoading(media: Media): boolean {
  return media instanceof HTMLVideoElement
    ? media.networkState !== media.NETWORK_EMPTY
    : 'complete' in media && !media.complete;
}

/** Turns what the element was given into something to draw, and loads what is only an address. */
export class Pictures {
  readonly #loaded: () => void;
  readonly #images = new Map<string, HTMLImageElement>();

  constructor(loaded: () => void) {
    this.#loaded = loaded;
  }

  /** Undefined while it is loading. `name` says what it is for. */
  drawable(source: BlurMap, name: string, crossOrigin: string | null): Drawable | undefined {
    if (typeof source === 'string') return fromImage(this.#image(source, name, crossOrigin));
    if (source instanceof HTMLImageElement) {
      if (!source.complete) source.addEventListener('load', this.#loaded, { once: true });
      return fromImage(source);
    }
    if (source instanceof HTMLVideoElement) return this.#fromVideo(source);
    const isDrawable = source instanceof ImageBitmap || 'getContext' in Object(source);
    if (!isDrawable) return fromPixels(source as Pixels, name);
    const { width, height } = source;
    return width && height ? { image: source as HTMLCanvasElement, width, height } : undefined;
  }

  #fromVideo(video: HTMLVideoElement): Drawable | undefined {
    const hasFrame = video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0;
    const unstarted = video.paused && !video.played.length && !video.currentTime;
    if (video.poster && (unstarted || video.readyState < video.HAVE_METADATA)) {
      const poster = this.#image(video.poster, 'poster', video.crossOrigin);
      // A video shows its first frame in place of a broken poster.
      if (!poster.complete || poster.naturalWidth || !hasFrame) return fromImage(poster);
    }
    if (video.error)
      throw new BlurError(
        'invalid-source',
        `The video ${show(video.currentSrc)} did not load or is damaged.`,
      );
    return hasFrame ? { image: video, width: video.videoWidth, height: video.videoHeight } : undefined;
  }

  #image(address: string, name: string, crossOrigin: string | null): HTMLImageElement {
    let image = this.#images.get(name);
    if (image?.getAttribute('src') !== address || image.crossOrigin !== crossOrigin) {
      image = Object.assign(new Image(), {
        crossOrigin,
        onload: this.#loaded,
        onerror: this.#loaded,
        src: address,
      });
      this.#images.set(name, image);
    }
    return image;
  }
}
