import { Change, realmOf, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

/** Any change in how much of an element lies in its old place crosses one of these, or the first report's. */
const NEARLY = 1e-4;

/** Calls `moved` when an element leaves the box that it has now. Returns what stops that. */
function whenMoved(element: Element, { left, top, right, bottom }: DOMRect, moved: () => void): () => void {
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const margins = [-top, right - clientWidth, bottom - clientHeight, -left];
  const rootMargin = margins.map((margin) => `${Math.ceil(margin)}px`).join(' ');
  let observer: IntersectionObserver;
  const observe = (share: number): void => {
    const threshold = [Math.max(share - NEARLY, 0), Math.min(share + NEARLY, 1)];
    let isFirstReport = true;
    observer = new (realmOf(element).IntersectionObserver)(
      ([{ intersectionRatio, boundingClientRect }]) => {
        if (
          !isFirstReport ||
          Math.abs(boundingClientRect.left - left) + Math.abs(boundingClientRect.top - top) > 0.1
        )
          moved();
        else if (Math.abs(intersectionRatio - share) > NEARLY) {
          // An ancestor clips it.
          observer.disconnect();
          observe(intersectionRatio);
        }
        isFirstReport = false;
      },
      { root: element.ownerDocument, rootMargin, threshold },
    );
    observer.observe(element);
  };
  observe(1);
  return () => observer.disconnect();
}

/** Notices when frosted glass or its backdrop moves, and does nothing while both are still. */
export class Movement {
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  #stops: (() => void)[] = [];
  #places = '';

  constructor(invalidate: Invalidate) {
    this.#invalidate = invalidate;
  }

  /** Reads layout. Call it on each pass, with no elements to stop. */
  follow(elements: Element[]): void {
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const places = boxes.map(({ x, y, width, height }) => [x, y, width, height]).join();
    const hasMoved = places !== this.#places;
    this.#places = places;
    if (!hasMoved && this.#stops.length) return;
    for (const stop of this.#stops.splice(0)) stop();
    this.#listeners.removeAll();
    if (!elements.length) return;
    const moved = (): void => this.#invalidate(Change.layout);
    // An observer reports a frame late, so what moves is followed frame by frame until it rests.
    if (hasMoved) return moved();
    this.#listeners.add(elements[0].ownerDocument, ['scroll'], moved, true);
    this.#stops = elements.map((element, index) => whenMoved(element, boxes[index], moved));
  }
}
