import type { Presentation } from '../presentation/types.js';
import type { Effect, Look, State, TimerName } from './types.js';

/** After this many passes in one task the browser gets a turn, so that no chain of events can freeze the page. */
const MAX_HURRIED_PASSES = 8;

export function isRedrawing({ redraws }: State): boolean {
  return redraws.asked > redraws.settled;
}

/** One transition in the making: a copy of the state, the effects so far, and the moves that many events share. */
export class Step {
  readonly state: State;
  readonly effects: Effect[] = [];

  constructor(state: State) {
    this.state = { ...state };
  }

  emit(effect: Effect): void {
    this.effects.push(effect);
  }

  startTimer(name: TimerName, milliseconds: number): void {
    this.emit({ type: 'start-timer', name, milliseconds });
  }

  /** Returns to the cover, and disowns what is being painted. */
  cover(look: Extract<Look, 'covered' | 'blank'> = 'covered'): void {
    const { state } = this;
    state.look = look;
    state.shown = state.placement = state.painting = state.offered = undefined;
    state.work &&= { ...state.work, isWanted: false };
  }

  releaseEverything(): void {
    this.state.backend = 'css';
    this.emit({ type: 'release', everything: true });
  }

  /** Notes that a presentation is on the screen, which ends any error that it does not have itself. */
  arriveAt(presentation: Presentation): void {
    this.state.shown = presentation.blur;
    this.state.placement = presentation.placement;
    this.state.hasFailed = false;
    this.state.loadFailures = 0;
    this.state.lastingError = presentation.problem === undefined ? undefined : String(presentation.problem);
  }

  /** Reports an error once for as long as it lasts, although each new attempt meets it again. */
  report(error: unknown): void {
    if (String(error) !== this.state.lastingError) this.emit({ type: 'fire-error', error });
    this.state.lastingError = String(error);
  }

  fail(error: unknown): void {
    this.cover();
    this.releaseEverything();
    this.report(error);
    // The cover is now what the element shows, and pages wait for this event to learn that something is.
    if (!this.state.hasFailed) this.emit({ type: 'fire-render' });
    this.state.hasFailed = true;
  }

  /** Asks for a pass that does not wait for the next frame, unless there have been too many of those. */
  hurry(when: 'now' | 'soon'): void {
    const count = ++this.state.hurriedPasses;
    if (count === 1) this.startTimer('next-task', 0);
    this.emit({ type: 'pass', when: count > MAX_HURRIED_PASSES ? 'frame' : when });
  }

  /** The browser has had its turn. */
  resumeHurrying(): void {
    const wasHeldBack = this.state.hurriedPasses > MAX_HURRIED_PASSES;
    this.state.hurriedPasses = 0;
    if (wasHeldBack && isRedrawing(this.state)) this.passAgain();
  }

  /** A redraw does not wait for a frame, since a hidden page has none. */
  passAgain(): void {
    if (!this.state.isConnected) return;
    if (isRedrawing(this.state)) this.hurry('now');
    else this.emit({ type: 'pass', when: 'frame' });
  }

  settleRedraws(count = this.state.redraws.asked): void {
    if (count <= this.state.redraws.settled) return;
    this.state.redraws = { ...this.state.redraws, settled: count };
    this.emit({ type: 'settle', count });
  }
}
