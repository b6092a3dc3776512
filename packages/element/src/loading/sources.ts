import { BlurError } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { Availability, Sources, StyleSnapshot } from '../presentation/snapshot.js';
import type { BlurMap, Media } from '../element/types.js';
import { isImage, isVideo } from '../snapshot/content.js';
import { isBroken, naturalSize } from '../snapshot/images.js';

/** How often the picture's pixels, and the maps, have changed. */
export interface Versions {
  picture: number;
  maps: number;
}

function unreadable(what: string, address: string): BlurError {
  return new BlurError(
    'invalid-source',
    `The ${what} ${show(address)} did not load or is damaged, or a content security policy forbids it.`,
  );
}

function fromImage(image: HTMLImageElement, version: number): Availability {
  if (!image.complete) return 'loading';
  if (isBroken(image)) throw unreadable('image', image.currentSrc || image.src);
  const hasSource = image.getAttribute('src') || image.srcset || image.parentElement?.localName === 'picture';
  return hasSource && image.currentSrc
    ? { image, ...naturalSize(image), address: image.currentSrc, version }
    : 'none';
}

/** Finds what can be read of the things that the element was given, and loads what is only an address. */
export class SourceReader {
  readonly #loaded: () => void;
  readonly #images = new Map<string, HTMLImageElement>();

  constructor(loaded: () => void) {
    this.#loaded = loaded;
  }

  /** Throws if one is broken. */
  readAll({ content: { media }, settings }: StyleSnapshot, versions: Versions): Sources {
    if (!media) return { picture: 'none' };
    const readMap = (map: BlurMap | undefined, role: string): Availability | undefined => {
      // A map that can move does so along with the picture.
      const version = versions.maps + (typeof map === 'string' || isImage(map) ? 0 : versions.picture);
      return map ? this.#read(map, role, version, settings.crossOrigin ?? 'anonymous') : undefined;
    };
    return {
      picture: this.#read(media, 'source', versions.picture),
      sigmaMap: readMap(settings.sigmaMap, 'sigmaMap'),
      mask: readMap(settings.mask, 'mask'),
    };
  }

  #read(
    source: BlurMap | Media,
    role: string,
    version: number,
    crossOrigin: string | null = null,
  ): Availability {
    if (typeof source === 'string') return fromImage(this.#image(source, role, crossOrigin), 0);
    if (isVideo(source)) return this.#fromVideo(source, version);
    if (isImage(source)) {
      if (!source.complete && role !== 'source')
        source.addEventListener('load', this.#loaded, { once: true });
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
      image = Object.assign(new Image(), {
        crossOrigin,
        onload: this.#loaded,
        onerror: this.#loaded,
        src: address,
      });
      this.#images.set(role, image);
    }
    return image;
  }
}
