import type { Reporter } from '../element/reporter.js';
import type { Blur } from '../presentation/types.js';
import { INITIAL_STATE, next } from '../state/machine.js';
import type { Effect, MachineEvent, Painting, State, TimerName } from '../state/types.js';

/** What the effects of the state machine are done with. */
export interface Actions {
  /** Makes the page show the state. */
  show(): void;
  pass(when: 'now' | 'soon' | 'frame'): void;
  /** Undefined if it had to load something, and did not get to paint. */
  work(blur: Blur, atOnce: boolean): Promise<Painting | undefined>;
  release(everything: boolean): void;
  letGo(): void;
}

/** Holds one element's state, and carries out the effects of each event. */
export class MachineRunner {
  readonly #actions: Actions;
  readonly #reporter: Reporter;
  readonly #timers = new Map<TimerName, ReturnType<typeof setTimeout>>();
  /** What settles each redraw that is still open, by its number. */
  readonly #redraws = new Map<number, () => void>();
  state: State = INITIAL_STATE;

  constructor(actions: Actions, reporter: Reporter) {
    this.#actions = actions;
    this.#reporter = reporter;
  }

  /** The state is shown before any effect, so that a listener of an event finds the page as the event says. */
  dispatch(event: MachineEvent): void {
    const { state, effects } = next(this.state, event);
    this.state = state;
    this.#actions.show();
    for (const effect of effects) this.#carryOut(effect);
  }

  redraw(): Promise<void> {
    return new Promise((settle) => {
      this.#redraws.set(this.state.redraws.asked + 1, settle);
      this.dispatch({ type: 'redraw' });
    });
  }

  #carryOut(effect: Effect): void {
    switch (effect.type) {
      case 'pass':
        return this.#actions.pass(effect.when);
      case 'work':
        return void this.#actions.work(effect.blur, effect.atOnce).then(
          (painting) => this.dispatch(painting ? { type: 'painted', painting } : { type: 'loaded' }),
          (error: unknown) => this.dispatch({ type: 'failed', error }),
        );
      case 'release':
        return this.#actions.release(effect.everything);
      case 'let-go':
        return this.#actions.letGo();
      case 'fire-render':
        return this.#reporter.rendered();
      case 'fire-error':
        return this.#reporter.error(effect.error);
      case 'warn-of-ignored':
        return this.#reporter.warnOfIgnored(effect.options);
      case 'start-timer':
        return this.#startTimer(effect.name, effect.milliseconds);
      case 'settle':
        return this.#settle(effect.count);
    }
  }

  #startTimer(name: TimerName, milliseconds: number): void {
    clearTimeout(this.#timers.get(name));
    this.#timers.set(
      name,
      setTimeout(() => this.dispatch({ type: 'timer', name }), milliseconds),
    );
  }

  #settle(count: number): void {
    for (const [number, settle] of this.#redraws)
      if (number <= count && this.#redraws.delete(number)) settle();
  }
}
