import type { ReactiveController } from 'lit';
import { openBlob } from '../loading/blobs.js';
import { isImage, isVideo } from '../snapshot/content.js';
import type { Media } from '../element/types.js';
import { Change, realmOf, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

/** These may change the picture's natural size, and so the host's box. */
const LOAD_EVENTS = ['load', 'error', 'loadedmetadata', 'emptied', 'resize'];

/** A video may move on by a frame as it pauses or ends, with no frame callback. */
const FRAME_EVENTS = ['loadeddata', 'play', 'seeked', 'pause', 'ended'];

/** A browser takes longer to decode a large image for a CSS blur than we take to paint it, and the two compete. */
const LARGE_PIXELS = 2 ** 20;
const HEAD_START_MILLISECONDS = 1000;

/** Counts the changes to the pixels of one image, video or canvas, and notices when it or the host is resized. */
export class MediaWatch implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  #sizes: ResizeObserver | undefined;
  #media: Media | undefined;
  #frameRequest: number | undefined;
  #headStart: ReturnType<typeof setTimeout> | undefined;
  version = 0;

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    this.#sizes = new (realmOf(this.#host).ResizeObserver)(() => this.#invalidate(Change.layout));
    this.#sizes.observe(this.#host, { box: 'border-box' });
  }

  hostDisconnected(): void {
    this.watch(undefined);
    this.#sizes?.disconnect();
  }

  watch(media: Media | undefined): void {
    if (media === this.#media) return;
    this.followFrames(false);
    this.#listeners.removeAll();
    if (this.#media) this.#sizes?.unobserve(this.#media);
    this.#media = media;
    clearTimeout(this.#headStart);
    this.#headStart = undefined;
    if (!media) return;
    this.#headStart = setTimeout(() => {
      if (this.isWithheld) this.#invalidate(Change.sigma);
      this.#headStart = undefined;
    }, HEAD_START_MILLISECONDS);
    // An image is told apart by its address. It also fires `load` when it is only moved.
    this.#listeners.add(media, LOAD_EVENTS, () =>
      isImage(media) ? this.#invalidate(Change.style) : this.touch(Change.style),
    );
    // While capturing, so as to come before the page's own listeners.
    if (isImage(media)) this.#listeners.add(media, ['load'], () => openBlob(media), true);
    if (isVideo(media)) this.#listeners.add(media, FRAME_EVENTS, () => this.touch());
    this.#sizes?.observe(media);
  }

  /** Whether it is a new image, and perhaps a large one, that is better not shown at all until it is painted. */
  get isWithheld(): boolean {
    const image = this.#media;
    if (this.#headStart === undefined || !isImage(image)) return false;
    return image.naturalWidth ? image.naturalWidth * image.naturalHeight >= LARGE_PIXELS : !image.complete;
  }

  touch(change: Change = Change.pixels): void {
    this.version++;
    this.#invalidate(change);
  }

  /** Starts or stops reporting each new frame of a video. `live` counts every frame of the screen as one. */
  followFrames(follow: boolean, live = false): void {
    const video = this.#media;
    const announcesFrames = isVideo(video) && 'requestVideoFrameCallback' in (video as object);
    if (follow && video && (live || (isVideo(video) && !announcesFrames && !video.paused))) this.touch();
    if (!announcesFrames) return;
    if (follow) {
      this.#frameRequest ??= video.requestVideoFrameCallback(() => {
        this.#frameRequest = undefined;
        this.followFrames(true);
        this.touch();
      });
    } else if (this.#frameRequest !== undefined) {
      video.cancelVideoFrameCallback(this.#frameRequest);
      this.#frameRequest = undefined;
      // Frames that pass from now on go unseen.
      this.version++;
    }
  }
}
