import type { Declarations } from '../element/types.js';
import { isOutOfSight } from '../presentation/cover.js';
import { hasTransitions, styleOf } from '../snapshot/computed.js';
import { Override } from './override.js';
import type { Rule } from './sheets.js';

const NO_TRANSITIONS = { 'transition-duration': '0s', 'transition-delay': '0s' };

function holds(element: Element, cover: Declarations): boolean {
  const { filter, objectPosition } = styleOf(element);
  const isBlurred = !cover.filter || filter.includes('blur(');
  return isBlurred && (!cover['object-position'] || isOutOfSight(objectPosition));
}

/** Declarations for one of the page's elements. */
export interface Overriding {
  element?: Element;
  declarations: Declarations;
}

/**
 * Imposes our styles on the page's elements. A rule in the shadow root is best: it beats `!important`, and leaves a
 * blur to be drawn once. But it reaches only the host or a child, and would start that element's transitions; so any
 * other element gets an animation.
 */
export class Overrides {
  readonly #reaches: (element: Element) => boolean;
  readonly #placing = new Override();
  readonly #cover = new Override();
  /** The element that the rule may be used for. */
  #ruled: Element | undefined;
  /** The properties of the cover that was last imposed by an animation, and that cover until it has been checked. */
  #coverProperties = '';
  #unchecked: Required<Overriding> | undefined;
  /** False where the page's `!important` beats the cover, so that an ancestor has to provide one. */
  coverHolds = true;

  /** `reaches` says whether the rule's selector matches an element. */
  constructor(reaches: (element: Element) => boolean) {
    this.#reaches = reaches;
  }

  /** An element may have been given transitions since, and losing the rule must not start them. This reads styles. */
  prepareToLift(rule: Rule): void {
    if (!this.#ruled || !this.#reaches(this.#ruled) || !hasTransitions(this.#ruled)) return;
    rule.set(NO_TRANSITIONS);
    // Asking brings its style up to date.
    this.#ruled.getAnimations();
  }

  /** Lets the page's own values be read. */
  lift(rule: Rule): void {
    rule.set({});
    this.#placing.lift();
    this.#cover.lift();
    this.#coverProperties = '';
  }

  /** Call it while styles are being read, with the outermost element that is to be restyled. */
  chooseMeans(element: Element | undefined): void {
    this.#ruled = element && this.#reaches(element) && !hasTransitions(element) ? element : undefined;
  }

  apply(rule: Rule, cover: Overriding, placing: Overriding = { declarations: {} }): void {
    const [ruledPlacing, ruledCover] = [placing, cover].map(
      ({ element }) => !!element && element === this.#ruled,
    );
    rule.set({ ...(ruledPlacing && placing.declarations), ...(ruledCover && cover.declarations) });
    this.#placing.set(ruledPlacing ? undefined : placing.element, placing.declarations);
    this.#cover.set(ruledCover ? undefined : cover.element, cover.declarations);

    const { element, declarations } = cover;
    const properties = Object.keys(declarations).join();
    if (ruledCover || !element || !properties) [this.coverHolds, this.#unchecked] = [true, undefined];
    else if (properties !== this.#coverProperties) this.#unchecked = { element, declarations };
    this.#coverProperties = properties;
  }

  /** Brings `coverHolds` up to date, and says whether it has changed. This reads styles. */
  checkCover(): boolean {
    const held = this.coverHolds;
    if (this.#unchecked) this.coverHolds = holds(this.#unchecked.element, this.#unchecked.declarations);
    this.#unchecked = undefined;
    return this.coverHolds !== held;
  }
}
