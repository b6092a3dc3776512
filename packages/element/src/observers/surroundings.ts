import type { ReactiveController } from 'lit';
import { TreeWatch, type TreeListener } from './tree-watch.js';

/** Notices what may restyle the host or its image, in its own tree and in each tree around that. */
export class Surroundings implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #listener: Omit<TreeListener, 'anchor'>;
  readonly #stops: (() => void)[] = [];

  constructor(host: HTMLElement, listener: Omit<TreeListener, 'anchor'>) {
    this.#host = host;
    this.#listener = listener;
  }

  hostConnected(): void {
    for (
      let anchor: Element | undefined = this.#host;
      anchor;
      anchor = (anchor.getRootNode() as ShadowRoot).host
    )
      this.#stops.push(TreeWatch.listen({ anchor, ...this.#listener }));
  }

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
