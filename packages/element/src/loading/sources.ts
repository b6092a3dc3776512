import { BlurError } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { BlurMap, Settings } from '../element/types.js';
import type { Availability, Source, Sources, StyleSnapshot } from '../presentation/snapshot.js';
import { isImage, isVideo } from '../snapshot/content.js';
import { idOf } from '../snapshot/ids.js';
import { isBroken, naturalSize } from '../snapshot/images.js';
import { CanvasReader } from './canvas-reader.js';

/** What a source's id stands for. */
export type SourceObject = Exclude<BlurMap, string>;

/** How often the pixels have changed: of an `img`, of a video or a canvas, and of the maps. */
export interface Versions {
  image: number;
  frame: number;
  maps: number;
}

function unreadable(what: string, address: string): BlurError {
  return new BlurError(
    'invalid-source',
    `The ${what} ${show(address)} did not load or is damaged, or a content security policy forbids it.`,
  );
}

/** Showing a frame is what empties a WebGL canvas. A map that is not shown is taken as it reads, even if that is empty. */
function isShownCanvas(map: SourceObject): boolean {
  const element = map as Partial<Element>;
  return element.localName === 'canvas' && !!element.isConnected && (element.checkVisibility?.() ?? true);
}

/** Finds what can be read of the things that the element was given, and loads what is only an address. */
export class SourceReader {
  readonly #loaded: () => void;
  /** The images that are made for addresses, by their role. */
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #objects = new Map<number, SourceObject>();
  readonly #canvasReaders = new WeakMap<HTMLCanvasElement, CanvasReader>();

  constructor(loaded: () => void) {
    this.#loaded = loaded;
  }

  /** Throws if one is broken. A canvas is looked into only if it `isNeeded`. */
  readAll({ content: { media }, settings }: StyleSnapshot, versions: Versions, isNeeded: boolean): Sources {
    this.#objects.clear();
    if (!media) return { image: 'none' };
    const read = (object: SourceObject, version: number, mayLoseItsPixels: boolean): Availability => {
      const source = this.#read(object, version);
      return isNeeded && mayLoseItsPixels && typeof source === 'object'
        ? this.#fromCanvas(object as HTMLCanvasElement, source, settings)
        : source;
    };
    const readMap = (map: BlurMap | undefined, role: string): Availability | undefined => {
      if (typeof map === 'string')
        return map.trim()
          ? this.#fromImage(this.#image(map, role, settings.crossOrigin ?? 'anonymous'), 0)
          : undefined;
      if (isImage(map) && !map.complete)
        for (const type of ['load', 'error']) map.addEventListener(type, this.#loaded, { once: true });
      // A map that can move does so along with the video or the canvas.
      return map
        ? read(map, versions.maps + (isImage(map) ? 0 : versions.frame), isShownCanvas(map))
        : undefined;
    };
    return {
      image: read(media, isImage(media) ? versions.image : versions.frame, media.localName === 'canvas'),
      sigmaMap: readMap(settings.sigmaMap, 'sigmaMap'),
      mask: readMap(settings.mask, 'mask'),
    };
  }

  /** For a source of the last reading. */
  readonly objectOf = ({ id }: Source): SourceObject => this.#objects.get(id) as SourceObject;

  /** Where the sources come from. One that is tainted stays so, however its frames change. */
  originsOf({ image, sigmaMap, mask }: Sources): unknown[] {
    return [image, sigmaMap, mask].map(
      (source) =>
        typeof source === 'object' && [
          source.id,
          source.address ?? [source.width, source.height],
          (this.objectOf(source) as HTMLImageElement).crossOrigin,
        ],
    );
  }

  #source(object: SourceObject, kind: Source['kind'], version: number, address?: string): Source {
    const id = idOf(object);
    this.#objects.set(id, object);
    return { id, kind, ...naturalSize(object), address, version };
  }

  #read(object: SourceObject, version: number): Availability {
    if (isVideo(object)) return this.#fromVideo(object, version);
    if (isImage(object)) return this.#fromImage(object, version);
    if (typeof object !== 'object')
      throw new BlurError('invalid-source', `A map must be an image or its address, but is ${show(object)}.`);
    const isEmptyCanvas = 'getContext' in object && !(object.width && object.height);
    return isEmptyCanvas ? 'none' : this.#source(object, 'other', version);
  }

  #fromImage(image: HTMLImageElement, version: number): Availability {
    if (!image.complete) return 'loading';
    const hasSource =
      image.getAttribute('src') ||
      image.srcset ||
      (image.parentElement?.localName === 'picture' && image.currentSrc);
    if (hasSource && isBroken(image)) throw unreadable('image', image.currentSrc || image.src);
    return hasSource && image.currentSrc ? this.#source(image, 'image', version, image.currentSrc) : 'none';
  }

  #fromCanvas(canvas: HTMLCanvasElement, { version }: Source, { live, colorSpace }: Settings): Availability {
    const reader = this.#canvasReaders.get(canvas) ?? new CanvasReader(canvas);
    this.#canvasReaders.set(canvas, reader);
    const pixels = reader.read(version, live, colorSpace);
    return pixels ? this.#source(pixels, 'other', version) : 'unreadable';
  }

  #fromVideo(video: HTMLVideoElement, version: number): Availability {
    const hasFrame = video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0;
    const unstarted = video.paused && !video.played.length && !video.currentTime;
    if (video.poster && (unstarted || video.readyState < video.HAVE_METADATA)) {
      const poster = this.#image(video.poster, 'poster', video.crossOrigin);
      // A video shows its first frame in place of a broken poster.
      if (!poster.complete || poster.naturalWidth || !hasFrame) return this.#fromImage(poster, 0);
    }
    if (video.error) throw unreadable('video', video.currentSrc);
    if (hasFrame) return this.#source(video, 'video', version, video.currentSrc);
    return video.networkState === video.NETWORK_EMPTY ? 'none' : 'loading';
  }

  #image(address: string, role: string, crossOrigin: string | null): HTMLImageElement {
    let image = this.#images.get(role);
    if (image?.getAttribute('src') !== address || image.getAttribute('crossorigin') !== crossOrigin) {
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
