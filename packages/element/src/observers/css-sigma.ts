import type { Pair } from '@gpu-blur/math/internal';
import { MAX_SIGMA } from '@gpu-blur/math/internal/limits.js';
import type { ReactiveController } from 'lit';
import { isSame } from '../state/same.js';
import type { Declarations, Settings } from '../element/types.js';
import { parsePixels, toPair } from '../settings/values.js';
import { hasTransitions, styleOf } from '../snapshot/computed.js';
import { Change, realmOf, type Invalidate } from './change.js';
import { Listeners } from './listeners.js';

export const SIGMA_PROPERTY = '--gpu-blur-sigma';

/** A value that is no length computes to the initial one. This is the default to the eye, and nobody types it. */
const INITIAL = 6.0001;

const registeredIn = /* @__PURE__ */ new WeakSet<Document>();

function register(host: HTMLElement): void {
  if (registeredIn.has(host.ownerDocument)) return;
  registeredIn.add(host.ownerDocument);
  try {
    realmOf(host).CSS.registerProperty({
      name: SIGMA_PROPERTY,
      syntax: '<length>+ | <number>+',
      inherits: false,
      initialValue: `${INITIAL}px`,
    });
  } catch {
    // Another copy has registered it, or the browser cannot; it then works, but does not animate.
  }
}

/** The attribute is the property's default, so that a rule can override it and a transition can start from it. */
export function sigmaDeclarations(sigma: Settings['sigma']): Declarations {
  const lengths =
    typeof sigma === 'string' ? [sigma] : [...new Set(toPair(sigma))].map((length) => `${length}px`);
  return { [SIGMA_PROPERTY]: lengths.join(' ') };
}

/** Undefined where it is no length. Easing may overshoot, so values out of range are clamped and not refused. */
export function readSigma(element: Element): Pair | undefined {
  const text = styleOf(element).getPropertyValue(SIGMA_PROPERTY).replace(',', ' ');
  const lengths = parsePixels(SIGMA_PROPERTY, text);
  if (lengths === undefined || lengths === INITIAL) return undefined;
  const [x, y] = toPair(lengths).map((length) => Math.min(Math.max(length, 0), MAX_SIGMA));
  return [x, y];
}

function animatesSigma({ playState, effect }: Animation): boolean {
  const keyframes = (effect as KeyframeEffect).getKeyframes();
  return playState === 'running' && keyframes.some((keyframe) => SIGMA_PROPERTY in keyframe);
}

/** What fires `scroll` when the animation moves on. Undefined for an animation that runs by the clock. */
function scrollerOf({ timeline }: Animation): EventTarget | undefined {
  const source = (timeline as { source?: Element | null } | null)?.source;
  if (!source) return undefined;
  return source === source.ownerDocument.scrollingElement ? source.ownerDocument : source;
}

/** Notices when CSS changes sigma. */
export class CssSigma implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #invalidate: Invalidate;
  readonly #listeners = new Listeners();
  readonly #scrollListeners = new Listeners();
  #last: Pair | undefined;
  #isNewInDocument = false;

  constructor(host: HTMLElement, invalidate: Invalidate) {
    this.#host = host;
    this.#invalidate = invalidate;
  }

  hostConnected(): void {
    register(this.#host);
    this.#listeners.add(this.#host, ['transitionend', 'animationend'], () => this.#invalidate(Change.sigma));
    // A sentinel in the shadow root has a transition on sigma, which reports changes that have none.
    this.#listeners.add(this.#host.shadowRoot as ShadowRoot, ['transitionrun'], ({ target }) => {
      if ((target as Element).id === 'sentinel') this.#invalidate(Change.sigma);
    });
  }

  hostDisconnected(): void {
    this.#listeners.removeAll();
    this.#scrollListeners.removeAll();
  }

  /** Whether to look again on the next frame. Asking for animations is slow, so it waits until sigma stands still. */
  isMoving(sigma: Pair): boolean {
    const hasChanged = !!this.#last && !isSame(sigma, this.#last);
    this.#last = sigma;
    if (hasChanged) return true;
    const animations = this.#host.getAnimations();
    this.#followScrolling(animations.flatMap((animation) => scrollerOf(animation) ?? []));
    // Chromium leaves custom properties out of a CSS animation's keyframes, but there the sentinel tells of each step.
    return animations.some((animation) => !scrollerOf(animation) && animatesSigma(animation));
  }

  /** A browser need not start the sentinel's transition for a value that a scroll timeline has changed. */
  #followScrolling(scrollers: EventTarget[]): void {
    this.#scrollListeners.removeAll();
    for (const scroller of scrollers)
      this.#scrollListeners.add(scroller, ['scroll'], () => this.#invalidate(Change.sigma));
  }

  enterDocument(): void {
    this.#isNewInDocument = true;
  }

  /** An upgrade is no change of sigma, and must not fade the blur in from the initial value. This reads styles. */
  skipFirstTransition(): void {
    const mayHaveOne = this.#isNewInDocument && hasTransitions(this.#host);
    this.#isNewInDocument = false;
    if (!mayHaveOne) return;
    for (const animation of this.#host.getAnimations() as CSSTransition[])
      if (animation.transitionProperty === SIGMA_PROPERTY) animation.finish();
  }
}
