import { BlurError, type Size } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { BlurMap, Media } from '../types.js';
import { isImage, isVideo } from './content.js';

/** Something to read pixels from. Two that are the same hold the same pixels. */
export interface Picture extends Size {
  image: Exclude<BlurMap, string>;
  /** Of an image or a video. */
  address?: string;
  /** Counts the changes to its pixels. */
  version: number;
}

export type Availability = Picture | 'loading' | 'none';

export function isSvg(address: string): boolean {
  return /^data:image\/svg|\.svg([?#]|$)/i.test(address);
}

/** It is 0 × 0 for an SVG that has none, and for what has not loaded. */
export function naturalSize(image: Picture['image']): Size {
  if (isImage(image)) return { width: image.naturalWidth, height: image.naturalHeight };
  if (isVideo(image)) return { width: image.videoWidth, height: image.videoHeight };
  return { width: image.width, height: image.height };
}

export function isBroken(image: HTMLImageElement): boolean {
  if (!image.complete || image.naturalWidth || !(image.currentSrc || image.getAttribute('src'))) return false;
  // Some browsers give an SVG without a size no natural width either; only a broken image cannot be drawn.
  try {
    if (isSvg(image.currentSrc)) document.createElement('canvas').getContext('2d')?.drawImage(image, 0, 0, 1, 1);
    return !isSvg(image.currentSrc);
  } catch {
    return true;
  }
}

function unreadable(what: string, address: string): BlurError {
  return new BlurError('invalid-source', `The ${what} ${show(address)} did not load or is damaged, or a content security policy forbids it.`);
}

function fromImage(image: HTMLImageElement, version: number): Availability {
  if (!image.complete) return 'loading';
  if (isBroken(image)) throw unreadable('image', image.currentSrc || image.src);
  const hasSource = image.getAttribute('src') || image.srcset || image.parentElement?.localName === 'picture';
  return hasSource && image.currentSrc ? { image, ...naturalSize(image), address: image.currentSrc, version } : 'none';
}

/** Finds what can be read of the things that the element was given, and loads what is only an address. */
export class Pictures {
  readonly #loaded: () => void;
  readonly #images = new Map<string, HTMLImageElement>();

  constructor(loaded: () => void) {
    this.#loaded = loaded;
  }

  /** `role` says what it is for. Throws if it is broken. */
  read(source: BlurMap | Media, role: string, version: number, crossOrigin: string | null = null): Availability {
    if (typeof source === 'string') return fromImage(this.#image(source, role, crossOrigin), 0);
    if (isVideo(source)) return this.#fromVideo(source, version);
    if (isImage(source)) {
      if (!source.complete && role !== 'source') source.addEventListener('load', this.#loaded, { once: true });
      return fromImage(source, version);
    }
    const isEmptyCanvas = 'getContext' in Object(source) && !(source.width && source.height);
    return isEmptyCanvas ? 'none' : { image: source, ...naturalSize(source), version };
  }

  #fromVideo(video: HTMLVideoElement, version: number): Availability {
    const hasFrame = video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0;
    const unstarted = video.paused && !video.played.length && !video.currentTime;
    if (video.poster && (unstarted || video.readyState < video.HAVE_METADATA)) {
      const poster = this.#image(video.poster, 'poster', video.crossOrigin);
      // A video shows its first frame in place of a broken poster.
      if (!poster.complete || poster.naturalWidth || !hasFrame) return fromImage(poster, 0);
    }
    if (video.error) throw unreadable('video', video.currentSrc);
    if (hasFrame) return { image: video, ...naturalSize(video), address: video.currentSrc, version };
    return video.networkState === video.NETWORK_EMPTY ? 'none' : 'loading';
  }

  #image(address: string, role: string, crossOrigin: string | null): HTMLImageElement {
    let image = this.#images.get(role);
    if (image?.getAttribute('src') !== address || image.crossOrigin !== crossOrigin) {
      image = Object.assign(new Image(), { crossOrigin, onload: this.#loaded, onerror: this.#loaded, src: address });
      this.#images.set(role, image);
    }
    return image;
  }
}
