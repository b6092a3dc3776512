import { isSame } from '../state/same.js';
import type { Declarations } from '../element/types.js';

function toKeyframe(declarations: Declarations): Keyframe {
  const key = (name: string): string =>
    name === 'float' ? 'cssFloat' : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(declarations).map(([name, value]) => [key(name), value]));
}

/**
 * Restyles one of the page's elements by a finished animation. That touches no attribute, reaches any depth,
 * and starts none of the page's transitions. Only `!important` beats it.
 */
export class Override {
  #applied: { element: Element; declarations: Declarations; pseudoElement?: string } | undefined;
  #animation: Animation | undefined;

  /** Says whether anything has changed. */
  set(element: Element | undefined, declarations: Declarations, pseudoElement?: string): boolean {
    const wanted =
      element && Object.keys(declarations).length ? { element, declarations, pseudoElement } : undefined;
    if (isSame(wanted, this.#applied)) return false;
    this.lift();
    if (!wanted) return true;
    const keyframe = toKeyframe(declarations);
    const animation = wanted.element.animate([keyframe, keyframe], { fill: 'both', pseudoElement });
    animation.persist();
    // Pages cancel all animations now and then. This is heard before the next paint.
    animation.oncancel = () => animation.finish();
    this.#animation = animation;
    this.#applied = wanted;
    return true;
  }

  lift(): void {
    if (this.#animation) this.#animation.oncancel = null;
    this.#animation?.cancel();
    this.#animation = this.#applied = undefined;
  }
}
