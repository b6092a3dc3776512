import type { Media } from '../element/types.js';
import { openBlob } from '../loading/blobs.js';
import { LARGE_PIXELS } from '../loading/large-image.js';
import { isImage, isVideo } from '../snapshot/content.js';
import { isSame } from '../state/same.js';
import type { Outline } from '../state/types.js';
import { Change, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

/** These may change a video's natural size, and so the host's box. */
const VIDEO_LOAD_EVENTS = ['error', 'loadedmetadata', 'emptied', 'resize'];

/** A video may move on by a frame as it pauses or ends, with no frame callback. */
const FRAME_EVENTS = ['loadeddata', 'play', 'seeked', 'pause', 'ended'];

/** What an element has been told to show. The files of one `srcset` count as one image, and those of a `picture` do not. */
function requestOf(media: Media): unknown[] {
  if (isVideo(media)) return [media.getAttribute('src'), media.srcObject, media.getAttribute('poster')];
  if (!isImage(media)) return [];
  return [
    media.getAttribute('src'),
    media.srcset,
    media.parentElement?.localName === 'picture' && media.currentSrc,
  ];
}

/** Counts the changes to the pixels of one image, video or canvas, and the changes of its source. */
export class MediaWatch {
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  #media: Media | undefined;
  #frameRequest: number | undefined;
  /** What the element showed when it had last finished loading. It is kept while the host is being moved. */
  #shown: { media: Media; request: unknown[] } | undefined;
  #isLoading = false;
  /** Whether an image has begun to load again while it was on the page, perhaps from the same address. */
  #isReloading = false;
  #generation = 0;
  #collapsedIn: number | undefined;
  /** How often the pixels have changed: of an `img`, and of a video or a canvas. */
  readonly versions = { image: 0, frame: 0 };

  constructor(invalidate: Invalidate) {
    this.#invalidate = invalidate;
  }

  /** Watches this element from now on, and says what it is showing. */
  watch(media: Media | undefined): Pick<Outline, 'generation' | 'showsOldImage' | 'mayBeLarge'> {
    const hasArrived = media !== this.#media;
    if (hasArrived) this.#listenTo(media);
    if (media) this.#noteSource(media, hasArrived);
    const pixels = isImage(media) ? media.naturalWidth * media.naturalHeight : 0;
    return {
      generation: this.#generation,
      showsOldImage: !!media && this.#isReloading,
      mayBeLarge: pixels ? pixels >= LARGE_PIXELS : !!media && this.#isLoading,
    };
  }

  /** Whether the present image has been found to have no width of its own. */
  get hasCollapsed(): boolean {
    return this.#collapsedIn === this.#generation;
  }

  /** Says whether that is news. */
  noteCollapse(): boolean {
    const isNews = !this.hasCollapsed;
    this.#collapsedIn = this.#generation;
    return isNews;
  }

  /** Marks the pixels as changed, so that the next pass reads them again. */
  forgetPixels(): void {
    this.versions.image++;
    this.versions.frame++;
  }

  /** Starts or stops reporting each new frame of a video. `live` counts every frame of the screen as one. */
  followFrames(follow: boolean, live = false): void {
    const video = this.#media;
    const announcesFrames = isVideo(video) && 'requestVideoFrameCallback' in (video as object);
    if (follow && video && (live || (isVideo(video) && !announcesFrames && !video.paused))) this.#noteFrame();
    if (!announcesFrames) return;
    if (follow) {
      this.#frameRequest ??= video.requestVideoFrameCallback(() => {
        this.#frameRequest = undefined;
        this.followFrames(true);
        this.#noteFrame();
      });
    } else if (this.#frameRequest !== undefined) {
      video.cancelVideoFrameCallback(this.#frameRequest);
      this.#frameRequest = undefined;
      // Frames that pass from now on go unseen.
      this.versions.frame++;
    }
  }

  #noteFrame(change: Change = Change.pixels): void {
    this.versions.frame++;
    this.#invalidate(change);
  }

  #noteSource(media: Media, hasArrived: boolean): void {
    if (media !== this.#shown?.media) this.#shown = this.#collapsedIn = undefined;
    const request = requestOf(media);
    const isOtherRequest = !!this.#shown && !isSame(request, this.#shown.request);
    const wasReloading = this.#isReloading && !hasArrived;
    const wasLoading = this.#isLoading;
    this.#isLoading = isImage(media) && !media.complete;
    // An image that was put on the page while it was loading may show its old file or nothing.
    this.#isReloading =
      this.#isLoading && !!this.#shown && !hasArrived && (wasReloading || !wasLoading || isOtherRequest);
    if (this.#isReloading) return;
    if (isOtherRequest || wasReloading) this.#startGeneration();
    if (!this.#isLoading) this.#shown = { media, request };
    else if (isOtherRequest) this.#shown = undefined;
  }

  #startGeneration(): void {
    this.#generation++;
    this.forgetPixels();
  }

  #listenTo(media: Media | undefined): void {
    this.followFrames(false);
    this.#listeners.removeAll();
    this.#media = media;
    if (isImage(media)) {
      // While capturing, so as to come before the page's own listeners.
      this.#listeners.add(media, ['load'], () => openBlob(media), true);
      this.#listeners.add(media, ['load', 'error'], () => this.#imageSettled(media));
    } else if (isVideo(media)) {
      this.#listeners.add(media, ['emptied'], () => this.#startGeneration());
      this.#listeners.add(media, VIDEO_LOAD_EVENTS, () => this.#noteFrame(Change.style));
      this.#listeners.add(media, FRAME_EVENTS, () => this.#noteFrame());
    }
  }

  /** An image that was there from the start, or was only moved, fires `load` too. Its styles need no second reading. */
  #imageSettled(image: HTMLImageElement): void {
    const isKnown = !this.#isLoading && !image.srcset && isSame(requestOf(image), this.#shown?.request);
    this.#invalidate(isKnown ? Change.layout : Change.style);
  }
}
