import type { Media } from '../types.js';

/** A video may move on by a frame as it pauses or ends, with no frame callback. */
const CONTENT_EVENTS = ['load', 'error', 'loadeddata', 'seeked', 'pause', 'ended', 'emptied', 'resize'];

/** Counts the changes to the pixels of one image, video or canvas, and reports them and its resizing. */
export class MediaWatch {
  readonly #changed: () => void;
  readonly #resized: () => void;
  #sizes: ResizeObserver | undefined;
  #media: Media | undefined;
  #frameRequest: number | undefined;
  version = 0;

  constructor(changed: () => void, resized: () => void) {
    this.#changed = changed;
    this.#resized = resized;
  }

  readonly touch = (): void => {
    this.version++;
    this.#changed();
  };

  /** Dragging would show the sharp picture under the pointer. */
  readonly #preventDrag = (event: Event): void => event.preventDefault();

  /** `covered` says that the media is the one being hidden, and not a backdrop. */
  watch(media: Media | undefined, covered: boolean): void {
    if (media === this.#media) return;
    this.followFrames(false);
    for (const type of CONTENT_EVENTS) this.#media?.removeEventListener(type, this.touch);
    this.#media?.removeEventListener('dragstart', this.#preventDrag);
    this.#sizes?.disconnect();
    this.#media = media;
    if (!media) return;
    for (const type of CONTENT_EVENTS) media.addEventListener(type, this.touch);
    if (covered) media.addEventListener('dragstart', this.#preventDrag);
    (this.#sizes ??= new ResizeObserver(this.#resized)).observe(media);
  }

  /** Starts or stops reporting each new frame of a video. */
  followFrames(follow: boolean): void {
    const video = this.#media;
    if (!(video instanceof HTMLVideoElement) || !video.requestVideoFrameCallback) return;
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
