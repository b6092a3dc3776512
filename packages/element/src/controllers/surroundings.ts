import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';

export interface SurroundingsListener {
  /** The children, or how they are styled, may have changed. */
  contentChanged(): void;
  /** Something else that the picture depends on may have. */
  invalidate(): void;
}

/** Elements this close to the viewport are drawn, so that they are ready when they scroll in. */
const LOOK_AHEAD = '200px';

const STYLING_ATTRIBUTES = ['class', 'style', 'width', 'height', 'hidden', 'src', 'srcset', 'poster'];

/** Watches the page around the host while it is connected: visibility, children, zoom and CSS animations. */
export class Surroundings implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #listener: SurroundingsListener;
  #stop: (() => void) | undefined;
  visible = false;

  constructor(host: ReactiveControllerHost & HTMLElement, listener: SurroundingsListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const { contentChanged, invalidate } = this.#listener;

    const visibility = new IntersectionObserver(
      (entries) => {
        this.visible = entries[entries.length - 1].isIntersecting;
        invalidate();
      },
      { rootMargin: LOOK_AHEAD },
    );
    visibility.observe(host);
    const mutations = new MutationObserver((records) =>
      records.every(
        ({ type, target, attributeName }) =>
          type === 'attributes' && target === host && attributeName === 'style',
      )
        ? invalidate()
        : contentChanged(),
    );
    mutations.observe(host, { childList: true, subtree: true, attributeFilter: STYLING_ATTRIBUTES });

    // The pixel ratio can change without a resize, when the window moves to another screen.
    let ratio: MediaQueryList | undefined;
    const watchRatio = (): void => {
      ratio?.removeEventListener('change', watchRatio);
      ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      ratio.addEventListener('change', watchRatio);
      invalidate();
    };
    watchRatio();

    const listeners: [EventTarget | null, string, (event: Event) => void][] = [
      [window, 'resize', contentChanged],
      [host, 'transitionrun', invalidate],
      [host, 'animationstart', invalidate],
      // A sentinel in the shadow root has a transition on sigma, which reports changes that have none.
      [host.shadowRoot, 'transitionrun', invalidate],
    ];
    for (const [target, type, listener] of listeners) target?.addEventListener(type, listener);
    this.#stop = () => {
      for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
      visibility.disconnect();
      mutations.disconnect();
      ratio?.removeEventListener('change', watchRatio);
      this.visible = false;
      invalidate();
    };
  }

  hostDisconnected(): void {
    this.#stop?.();
  }
}
