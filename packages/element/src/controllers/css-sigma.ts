import { MAX_SIGMA, type Pair } from '@gpu-blur/math/internal';
import { parseLengths, toPair } from '../values.js';

const PROPERTY = '--gpu-blur-sigma';

let registered = false;

/**
 * Sigma as a CSS custom property. The attribute is its default, so that a rule can override it and a
 * transition can start from it.
 */
export class CssSigma {
  readonly #host: HTMLElement;
  readonly #sheet = new CSSStyleSheet();
  #own: Pair = [NaN, NaN];
  #ownText = '';

  constructor(host: HTMLElement, root: ShadowRoot) {
    this.#host = host;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    if (registered) return;
    registered = true;
    try {
      CSS.registerProperty({
        name: PROPERTY,
        syntax: '<length>+ | <number>+',
        inherits: false,
        initialValue: '6px',
      });
    } catch {
      // Another copy has registered it, or the browser cannot; it then works, but does not animate.
    }
  }

  setDefault(sigma: Pair): void {
    this.#own = sigma;
    const text = (sigma[0] === sigma[1] ? [sigma[0]] : sigma).map((length) => `${length}px`).join(' ');
    if (text !== this.#ownText) this.#sheet.replaceSync(`:host{${PROPERTY}:${text}}`);
    this.#ownText = text;
  }

  /** Easing may overshoot, so values out of range are clamped and not refused. */
  read(): Pair {
    const text = getComputedStyle(this.#host).getPropertyValue(PROPERTY);
    if (!text) return this.#own;
    const [x, y] = toPair(parseLengths(PROPERTY, text)).map((length) =>
      Math.min(Math.max(length, 0), MAX_SIGMA),
    );
    return [x, y];
  }

  isAnimating(): boolean {
    return this.#host.getAnimations().some(({ playState }) => playState === 'running');
  }
}
