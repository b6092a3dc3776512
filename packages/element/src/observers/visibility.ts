import type { ReactiveController } from 'lit';
import { SharedObserver } from './shared-observer.js';

/** Elements this close to being seen are drawn, so that they are ready when they scroll in. */
const MARGINS = { rootMargin: '200px', scrollMargin: '200px' };

const intersections = /* @__PURE__ */ new SharedObserver<IntersectionObserverEntry>(
  (realm, report) => new realm.IntersectionObserver(report, MARGINS),
);

/** Knows whether the host is on screen, or nearly. */
export class Visibility implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #changed: () => void;
  #stop: (() => void) | undefined;
  /** Undefined until the browser has said. */
  isVisible: boolean | undefined;

  constructor(host: HTMLElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  hostConnected(): void {
    // A hidden page gets no reports.
    this.isVisible = this.#host.ownerDocument.hidden ? false : undefined;
    this.#stop = intersections.observe(this.#host, ({ isIntersecting }) => {
      this.isVisible = isIntersecting;
      this.#changed();
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.isVisible = false;
  }
}
