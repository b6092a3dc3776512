import type { ReactiveController } from 'lit';
import { Change, realmOf, type Invalidate } from './change.js';

/** Elements this close to being seen are drawn, so that they are ready when they scroll in. */
const LOOK_AHEAD = '200px';

/** Knows whether the host is on screen, or nearly. */
export class Visibility implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  #observer: IntersectionObserver | undefined;
  isVisible = false;

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    const margins = { rootMargin: LOOK_AHEAD, scrollMargin: LOOK_AHEAD };
    this.#observer = new (realmOf(this.#host).IntersectionObserver)((entries) => {
      this.isVisible = entries[entries.length - 1].isIntersecting;
      this.#invalidate(Change.values);
    }, margins);
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.isVisible = false;
  }
}
