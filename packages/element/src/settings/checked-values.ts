import { paintedStage } from '../loading/parts.js';
import { DEFAULTS, parseValue, type Values } from './values.js';

/** The settings whose text needs the CSS parser. */
type Shape = 'ramp' | 'regions' | 'center';

/** Holds the last good value of each setting. */
export class CheckedValues {
  readonly #changed: () => void;
  /** As they were given, and as they are used. The two differ only for shapes. */
  readonly given: Values = { ...DEFAULTS };
  readonly inForce: Values = { ...DEFAULTS };
  readonly #lastGood: Pick<Values, Shape> = { ramp: undefined, regions: undefined, center: undefined };
  /** Shapes that were set before their parser had loaded, in order. */
  #unchecked: [Shape, unknown][] = [];
  #errors: unknown[] = [];
  /** The setting that was written last, if it was given 0, and how many errors there were before that. */
  #zeroed: { name: string; errorCount: number } | undefined;

  /** `changed` is called when something changes after the setter has returned, or is refused. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Until its parser has loaded, a shape is left out, which blurs more and never less. */
  get isChecking(): boolean {
    return this.#unchecked.length > 0;
  }

  set<Name extends keyof Values>(name: Name, given: unknown): void {
    this.#zeroed = given === 0 ? { name, errorCount: this.#errors.length } : undefined;
    try {
      const value = parseValue(name, given);
      if (name === 'ramp' || name === 'regions' || name === 'center') this.#setShape(name, value);
      else this.given[name] = this.inForce[name] = value;
    } catch (error) {
      this.#refuse(error);
    }
  }

  /** Whether `name` has just been given 0. If so, any error about that is withdrawn. */
  withdrawZero(name: string): boolean {
    if (this.#zeroed?.name !== name) return false;
    this.#errors.length = this.#zeroed.errorCount;
    return true;
  }

  /** Ends a batch of changes, and returns what was refused in it. */
  takeErrors(): unknown[] {
    this.#zeroed = undefined;
    return this.#errors.splice(0);
  }

  #refuse(error: unknown): void {
    this.#errors.push(error);
    this.#changed();
  }

  #setShape(name: Shape, value: unknown): void {
    if (value === undefined) this.#unchecked = this.#unchecked.filter(([other]) => other !== name);
    if (value === undefined || paintedStage.module) return this.#checkShape(name, value);
    Object.assign(this.given, { [name]: value });
    if (!this.isChecking) paintedStage.whenLoaded(() => this.#checkWaitingShapes());
    this.#unchecked.push([name, value]);
  }

  #checkShape(name: Shape, value: unknown): void {
    const checked = value === undefined ? undefined : paintedStage.module?.SHAPE_CHECKS[name](value);
    Object.assign(this.inForce, { [name]: checked });
    for (const values of [this.given, this.#lastGood]) Object.assign(values, { [name]: value });
  }

  #checkWaitingShapes(): void {
    for (const [name, value] of this.#unchecked.splice(0)) {
      try {
        this.#checkShape(name, value);
      } catch (error) {
        Object.assign(this.given, { [name]: this.#lastGood[name] });
        this.#errors.push(error);
      }
    }
    this.#changed();
  }
}
