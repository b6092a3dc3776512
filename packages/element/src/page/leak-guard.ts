import type { ReactiveController } from 'lit';
import { Listeners } from '../observers/listeners.js';
import { OUT_OF_SIGHT } from '../presentation/cover.js';
import { isVideo, MEDIA } from '../snapshot/content.js';
import { Override } from './override.js';
import { styleOf } from '../snapshot/computed.js';

/** Ways for a browser to show a video's frames outside the page. */
const VIDEO_LOCKS = ['disablepictureinpicture', 'disableremoteplayback'];

interface IosVideo {
  webkitExitFullscreen?(): void;
}

/** The value of a lock that is ours, so that it is known for that on a clone too. */
const OUR_LOCK = 'gpu-blur';

function lock(video: Element): void {
  for (const name of VIDEO_LOCKS) if (!video.hasAttribute(name)) video.setAttribute(name, OUR_LOCK);
}

function unlock(video: Element): void {
  for (const name of VIDEO_LOCKS) if (video.getAttribute(name) === OUR_LOCK) video.removeAttribute(name);
}

/** The guards that want each video locked. It may lie in several hosts, or have moved from one to another. */
const lockedBy = /* @__PURE__ */ new WeakMap<Element, Set<LeakGuard>>();

/** Closes the ways by which a browser shows content apart from its place in the page, and so without its cover. */
export class LeakGuard implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #listeners = new Listeners();
  /** For each guarded image or video, the override of its view transition name. */
  readonly #unnamed = new Map<Element, Override>();
  readonly #fullScreenCover = new Override();
  readonly #fullScreenBackdrop = new Override();
  #isHiding = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listeners.add(host, ['dragstart'], this.#guardDrag, true);
    // An iPhone's full screen is a player of the system's, which no style reaches.
    this.#listeners.add(
      host,
      ['webkitbeginfullscreen'],
      ({ target }) => this.#isHiding && (target as IosVideo).webkitExitFullscreen?.(),
      true,
    );
  }

  hostDisconnected(): void {
    this.#listeners.removeAll();
  }

  /** The element inside the host that fills the screen. */
  get fullScreenElement(): Element | undefined {
    const host = this.#host;
    const element = (host.getRootNode() as Document).fullscreenElement;
    return element && element !== host && host.contains(element) ? element : undefined;
  }

  /** `isHiding` says that the content is not meant to be seen sharp, and `isHtml` that it is more than one image or video. */
  guard(isHiding: boolean, isHtml: boolean): void {
    this.#isHiding = isHiding;
    const inside = new Set(this.#host.querySelectorAll(MEDIA));
    for (const media of new Set([...inside, ...this.#unnamed.keys()])) {
      const isGuarded = isHiding && inside.has(media);
      const unnaming = this.#unnamed.get(media) ?? new Override();
      // A view transition would lift a named image out of the blur. A lone one hands its name to the host.
      unnaming.set(isGuarded && isHtml ? media : undefined, { 'view-transition-name': 'none' });
      if (isGuarded) this.#unnamed.set(media, unnaming);
      else this.#unnamed.delete(media);
      if (isVideo(media)) this.#lockVideo(media, isGuarded);
    }
  }

  #lockVideo(video: Element, isWanted: boolean): void {
    const guards = lockedBy.get(video) ?? new Set();
    lockedBy.set(video, guards);
    if (isWanted) guards.add(this);
    else guards.delete(this);
    // Every time, since a page that morphs its DOM strips the attributes that it does not know.
    if (guards.size) lock(video);
    else unlock(video);
  }

  /** The top layer stacks in order of arrival, so the overlay has to be there before a video goes to full screen. */
  openFullscreenOverlay(): void {
    const overlay = this.#host.shadowRoot?.getElementById('fullscreen-overlay');
    if (overlay?.isConnected && 'showPopover' in overlay && !overlay.matches(':popover-open'))
      overlay.showPopover();
  }

  /** Covers what fills the screen with a blur of `sigma`; or, at 0, lets the canvas behind it be seen. */
  coverFullScreen(element: Element | undefined, sigma: number): void {
    this.#fullScreenBackdrop.set(
      sigma ? undefined : element,
      { 'background-color': 'transparent' },
      '::backdrop',
    );
    if (!this.#fullScreenCover.set(sigma ? element : undefined, { filter: `blur(${sigma}px)` })) return;
    if (sigma && element && !styleOf(element).filter.includes('blur('))
      this.#fullScreenCover.set(element, { 'object-position': OUT_OF_SIGHT });
  }

  /** What is dragged is shown sharp under the pointer. A drag that the page has set up goes on, without an image. */
  readonly #guardDrag = (event: Event): void => {
    if (!this.#isHiding) return;
    const [dragged] = event.composedPath() as Element[];
    const isPagesOwn = dragged.getAttribute?.('draggable') === 'true' && !dragged.matches(MEDIA);
    if (isPagesOwn) (event as DragEvent).dataTransfer?.setDragImage(document.createElement('canvas'), 0, 0);
    else event.preventDefault();
  };
}
