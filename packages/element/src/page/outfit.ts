import { OUT_OF_SIGHT } from '../presentation/cover.js';
import type { HostBox } from '../presentation/host-box.js';
import { isSame } from '../same.js';
import { readComputed } from '../snapshot/computed.js';
import type { Declarations } from '../types.js';
import { Override } from './override.js';
import type { OwnRules } from './sheets.js';

/** All that the element imposes on its host and on the page's picture. */
export class Outfit {
  readonly #placing = new Override();
  readonly #cover = new Override();
  /** The overrides that the page's `!important` beats, and what they were found for. */
  #beaten: { subject?: Element; own?: Declarations; box?: HostBox; overrides: Declarations } = { overrides: {} };
  #coverKind = '';
  /** False where the page's `!important` beats the cover, so that an ancestor has to provide one. */
  coverHolds = true;

  /** Lets the page's own values be read. */
  lift(rules: OwnRules | undefined): void {
    this.#placing.lift();
    this.#cover.lift();
    this.#coverKind = '';
    rules?.child.set({});
  }

  /** `own` are the subject's values without overrides, and `wrapper` is its ancestor in the shadow tree. */
  place(rules: OwnRules, box: HostBox, subject?: Element, own?: Declarations, wrapper?: HTMLElement): void {
    // A reset such as `* { margin: 0 }` would otherwise take the child's margins away again.
    rules.host.set(box.host, (name) => name.startsWith('margin'));
    this.#placing.set(subject, box.child);
    if (!subject || !own || !wrapper) return;
    const { overrides, ...foundFor } = this.#beaten;
    if (isSame(foundFor, { subject, own, box })) return rules.child.set(overrides, () => true);

    // A rule of ours would start the page's transitions, so it is kept for what an animation cannot do.
    const changed = Object.keys(box.child).filter((name) => own[name] && own[name] !== box.child[name] && name !== 'vertical-align');
    const now = changed.length ? readComputed(subject, changed, wrapper) : {};
    const beaten = changed.filter((name) => now[name] === own[name] && subject.assignedSlot);
    this.#beaten = { subject, own, box, overrides: Object.fromEntries(beaten.map((name) => [name, box.child[name]])) };
    rules.child.set(this.#beaten.overrides, () => true);
  }

  cover(picture: Element | undefined, declarations: Declarations): void {
    const changed = this.#cover.set(picture, declarations);
    const kind = Object.keys(declarations).join();
    if (!changed || kind === this.#coverKind) return;
    this.#coverKind = kind;
    const style = picture && getComputedStyle(picture);
    const blurHolds = !declarations.filter || !!style?.filter.includes('blur(');
    const hidingHolds = !declarations['object-position'] || parseFloat(style?.objectPosition ?? '') === parseFloat(OUT_OF_SIGHT);
    this.coverHolds = blurHolds && hidingHolds;
  }
}
