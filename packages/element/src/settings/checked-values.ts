import { paintedStage } from '../stages/on-demand.js';
import { DEFAULTS, parseValue, type Values } from './values.js';

type Shape = 'ramp' | 'regions';

/** Holds the last good value of each setting. */
export class CheckedValues {
  readonly #changed: () => void;
  /** As they were given, and as they are used. The two differ only for shapes. */
  readonly given: Values = { ...DEFAULTS };
  readonly inForce: Values = { ...DEFAULTS };
  /** What has been refused since this was last emptied. */
  readonly errors: unknown[] = [];
  #lastGood: Pick<Values, Shape> = { ramp: undefined, regions: undefined };
  /** Settles when the shapes that are waiting for their parser have been checked. */
  checking: Promise<void> | undefined;

  /** `changed` is called when something changes after the setter has returned, or is refused. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  set<Name extends keyof Values>(name: Name, given: unknown): void {
    try {
      const value = parseValue(name, given);
      if (name === 'ramp' || name === 'regions') this.#setShape(name, value);
      else this.given[name] = this.inForce[name] = value;
    } catch (error) {
      this.#refuse(error);
    }
  }

  #refuse(error: unknown): void {
    this.errors.push(error);
    this.#changed();
  }

  /** Until its parser has loaded, a shape is left out, which blurs more and never less. */
  #setShape(name: Shape, value: unknown): void {
    const check = (): void => {
      const checked = value === undefined ? undefined : paintedStage.module?.SHAPE_CHECKS[name](value);
      Object.assign(this.inForce, { [name]: checked });
      for (const values of [this.given, this.#lastGood]) Object.assign(values, { [name]: value });
    };
    if (!this.checking && (paintedStage.module || value === undefined)) return check();
    Object.assign(this.given, { [name]: value });
    const checking = Promise.all([this.checking, paintedStage.load()])
      .then(check)
      .catch((error: unknown) => {
        Object.assign(this.given, { [name]: this.#lastGood[name] });
        this.errors.push(error);
      })
      .then(() => {
        if (this.checking === checking) this.checking = undefined;
        this.#changed();
      });
    this.checking = checking;
  }
}
