import type { ReactiveController } from 'lit';
import { Listeners } from '../observers/listeners.js';
import { OUT_OF_SIGHT } from '../presentation/cover.js';
import { isVideo, MEDIA } from '../snapshot/content.js';
import { Override } from './override.js';

/** Ways for a browser to show a video's frames outside the page. */
const VIDEO_LOCKS = ['disablepictureinpicture', 'disableremoteplayback'];

interface IosVideo {
  webkitExitFullscreen?(): void;
}

interface Guard {
  /** Those that the page had not set itself. */
  attributes: string[];
  unnaming: Override;
}

function lock(picture: Element): Guard {
  const attributes = isVideo(picture) ? VIDEO_LOCKS.filter((name) => !picture.hasAttribute(name)) : [];
  for (const name of attributes) picture.setAttribute(name, '');
  return { attributes, unnaming: new Override() };
}

/** Closes the ways by which a browser shows content apart from its place in the page, and so without its cover. */
export class LeakGuard implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #listeners = new Listeners();
  readonly #fullScreenChanged: () => void;
  readonly #guarded = new Map<Element, Guard>();
  readonly #fullScreenCover = new Override();
  readonly #fullScreenBackdrop = new Override();
  #isHiding = false;

  constructor(host: HTMLElement, fullScreenChanged: () => void) {
    this.#host = host;
    this.#fullScreenChanged = fullScreenChanged;
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listeners.add(host, ['dragstart'], this.#guardDrag, true);
    // On the document, since the host is not told when the full screen passes to an element outside it.
    this.#listeners.add(host.ownerDocument, ['fullscreenchange'], this.#fullScreenChanged, true);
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

  /** `isHiding` says that the content is not meant to be seen sharp, and `isHtml` that it is more than a picture. */
  guard(isHiding: boolean, isHtml: boolean): void {
    this.#isHiding = isHiding;
    const pictures = new Set(isHiding ? this.#host.querySelectorAll(MEDIA) : []);
    for (const picture of pictures)
      if (!this.#guarded.has(picture)) this.#guarded.set(picture, lock(picture));
    for (const [picture, { attributes, unnaming }] of this.#guarded) {
      // A view transition would lift a named picture out of the blur. A lone one hands its name to the host.
      unnaming.set(isHtml && pictures.has(picture) ? picture : undefined, { 'view-transition-name': 'none' });
      if (pictures.has(picture)) continue;
      for (const name of attributes) picture.removeAttribute(name);
      this.#guarded.delete(picture);
    }
  }

  /** The top layer stacks in order of arrival, so the overlay has to be there before a video goes to full screen. */
  openFullScreenOverlay(): void {
    const overlay = this.#host.shadowRoot?.getElementById('full-screen-overlay');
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
    if (sigma && element && !getComputedStyle(element).filter.includes('blur('))
      this.#fullScreenCover.set(element, { 'object-position': OUT_OF_SIGHT });
  }

  /** What is dragged is shown sharp under the pointer. A drag that the page has set up goes on, without a picture. */
  readonly #guardDrag = (event: Event): void => {
    if (!this.#isHiding) return;
    const [dragged] = event.composedPath() as Element[];
    const isPagesOwn = dragged.getAttribute?.('draggable') === 'true' && !dragged.matches(MEDIA);
    if (isPagesOwn) (event as DragEvent).dataTransfer?.setDragImage(document.createElement('canvas'), 0, 0);
    else event.preventDefault();
  };
}
