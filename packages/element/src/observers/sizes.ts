import { Change, type Invalidate } from './change.js';
import { SharedObserver } from './shared-observer.js';

const resizes = /* @__PURE__ */ new SharedObserver<ResizeObserverEntry>(
  (realm, report) => new realm.ResizeObserver(report),
);

/** A change of padding or border may leave the content box as it was. */
const borderResizes = /* @__PURE__ */ new SharedObserver<ResizeObserverEntry>((realm, report) => {
  const observer = new realm.ResizeObserver(report);
  return {
    observe: (target) => observer.observe(target, { box: 'border-box' }),
    unobserve: (target) => observer.unobserve(target),
    disconnect: () => observer.disconnect(),
  };
});

/** Notices when the host, or its image or video, is resized. */
export class Sizes {
  readonly #resized: () => void;
  #host: Element | undefined;
  #media: Element | undefined;
  #stops: ((() => void) | undefined)[] = [];

  constructor(invalidate: Invalidate) {
    this.#resized = () => invalidate(Change.layout);
  }

  /** Call it with no elements to stop. */
  follow(host?: Element, media?: Element): void {
    if (host === this.#host && media === this.#media) return;
    [this.#host, this.#media] = [host, media];
    for (const stop of this.#stops) stop?.();
    this.#stops = [
      host && borderResizes.observe(host, this.#resized),
      media && resizes.observe(media, this.#resized),
    ];
  }
}
