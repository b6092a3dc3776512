import type { ReactiveController } from 'lit';
import { Change, realmOf, type Invalidate } from './change.js';

/** Elements this close to being seen are drawn, so that they are ready when they scroll in. */
const LOOK_AHEAD = '200px';

/** Knows whether the host is on screen, or nearly. */
export class Visibility implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  #observer: IntersectionObserver | undefined;
  #announce = (): void => {};
  isVisible = false;
  /** Settles once that is known. */
  known: Promise<void> | undefined;

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    // A hidden page gets no reports.
    this.known = document.hidden ? undefined : new Promise((announce) => (this.#announce = announce));
    const margins = { rootMargin: LOOK_AHEAD, scrollMargin: LOOK_AHEAD };
    this.#observer = new (realmOf(this.#host).IntersectionObserver)((entries) => {
      this.isVisible = entries[entries.length - 1].isIntersecting;
      this.#announce();
      this.#invalidate(Change.layout);
    }, margins);
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.isVisible = false;
    this.#announce();
  }
}
