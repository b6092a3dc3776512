import { isOutOfSight } from '../presentation/cover.js';
import type { Declarations } from '../element/types.js';
import { Override } from './override.js';
import type { Rule } from './sheets.js';

const NO_TRANSITIONS = { 'transition-duration': '0s', 'transition-delay': '0s' };

function hasTransitions(element: Element): boolean {
  const { transitionDuration, transitionDelay } = getComputedStyle(element);
  return /[1-9]/.test(transitionDuration + transitionDelay);
}

function holds(picture: Element, cover: Declarations): boolean {
  const { filter, objectPosition } = getComputedStyle(picture);
  const isBlurred = !cover.filter || filter.includes('blur(');
  return isBlurred && (!cover['object-position'] || isOutOfSight(objectPosition));
}

/** Declarations for one of the page's elements. */
export interface Overriding {
  element?: Element;
  declarations: Declarations;
}

/**
 * Imposes our overrides on the page's picture. A `::slotted` rule is best: it beats `!important`, and leaves a
 * blur to be drawn once. But it reaches only a child, and would start that child's transitions; so any other
 * picture gets an animation.
 */
export class ChildOverrides {
  readonly #host: HTMLElement;
  readonly #placing = new Override();
  readonly #cover = new Override();
  /** The child that the rule may be used for. */
  #ruled: Element | undefined;
  #checkedCover = '';
  /** False where the page's `!important` beats the cover, so that an ancestor has to provide one. */
  coverHolds = true;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** A child may have been given transitions since, and losing the rule must not start them. This reads styles. */
  prepareToLift(rule: Rule): void {
    if (this.#ruled?.parentNode !== this.#host || !hasTransitions(this.#ruled)) return;
    rule.set(NO_TRANSITIONS, () => true);
    // Asking brings its style up to date.
    this.#ruled.getAnimations();
  }

  /** Lets the page's own values be read. */
  lift(rule: Rule): void {
    rule.set({});
    this.#placing.lift();
    this.#cover.lift();
    this.#checkedCover = '';
  }

  /** Call it while styles are being read, with the outermost element that is to be dressed. */
  chooseMeans(element: Element | undefined): void {
    this.#ruled = element?.parentNode === this.#host && !hasTransitions(element) ? element : undefined;
  }

  apply(rule: Rule, placing: Overriding, cover: Overriding): void {
    const [ruledPlacing, ruledCover] = [placing, cover].map(
      ({ element }) => !!element && element === this.#ruled,
    );
    rule.set(
      { ...(ruledPlacing && placing.declarations), ...(ruledCover && cover.declarations) },
      () => true,
    );
    this.#placing.set(ruledPlacing ? undefined : placing.element, placing.declarations);
    this.#cover.set(ruledCover ? undefined : cover.element, cover.declarations);

    const kind = Object.keys(cover.declarations).join();
    if (ruledCover || !cover.element) this.coverHolds = true;
    else if (kind !== this.#checkedCover) this.coverHolds = holds(cover.element, cover.declarations);
    this.#checkedCover = kind;
  }
}
