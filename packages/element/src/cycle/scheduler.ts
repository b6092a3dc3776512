/** Slow work, of which a frame does only as much as fits. */
export interface Chore {
  /** From the viewport, in pixels. The nearest goes first. */
  distance: number;
  run(): void;
}

/**
 * The steps of one pass, which read and write by turns. All tasks take a step before any takes the next, so a pass
 * costs the browser a few style updates and one layout, however many tasks there are.
 */
export interface Task {
  /** The steps that need no layout. It yields wherever it turns from reading to writing, or back. */
  restyle(): Iterator<void>;
  /** Writes. */
  prepareToMeasure(): void;
  /** Reads layout. */
  measure(isScrollingFast: boolean): void;
  /** Writes. */
  present(): Chore | undefined;
}

/**
 * Chores get half of a frame: of one at 60 Hz, or of a longer one where the browser is slow anyway. One always
 * runs, however long it takes.
 */
const LEAST_BUDGET_MILLISECONDS = 8;
const MOST_BUDGET_MILLISECONDS = 30;

/** In one frame. At this speed nobody sees more than the cover, and an image is gone again within moments. */
const FAST_SCROLL_PIXELS = 30;

/** Each of these costs a style update of its own, which is why the rest of a script's elements share one. */
const MAX_PLACED_AT_ONCE = 8;

function restyleInStep(tasks: Task[]): void {
  let running = tasks.map((task) => task.restyle());
  while (running.length) running = running.filter((steps) => !steps.next().done);
}

function takeAll(tasks: Set<Task>): Task[] {
  const taken = [...tasks];
  tasks.clear();
  return taken;
}

/** Runs the passes of all tasks in one window. */
export class Scheduler {
  static readonly #ofWindow = new WeakMap<Window, Scheduler>();
  readonly #window: Window;
  readonly #nextFrame = new Set<Task>();
  readonly #toRestyle = new Set<Task>();
  readonly #toRun = new Set<Task>();
  readonly #toPlace = new Set<Task>();
  readonly #lastChoreAt = new WeakMap<Task, number>();
  #placedAtOnce = 0;
  #lastScroll = 0;
  #frameIsRequested = false;
  #lastPassEnd = -Infinity;

  private constructor(window: Window) {
    this.#window = window;
  }

  static of(window: Window): Scheduler {
    const scheduler = this.#ofWindow.get(window) ?? new Scheduler(window);
    this.#ofWindow.set(window, scheduler);
    return scheduler;
  }

  /** A whole pass in the next frame. */
  schedule(task: Task): void {
    this.#nextFrame.add(task);
    if (this.#frameIsRequested) return;
    this.#frameIsRequested = true;
    this.#window.requestAnimationFrame(() => {
      this.#frameIsRequested = false;
      this.#toPlace.clear();
      const { scrollY } = this.#window;
      this.#run(takeAll(this.#nextFrame), Math.abs(scrollY - this.#lastScroll) > FAST_SCROLL_PIXELS);
      this.#lastScroll = scrollY;
    });
  }

  /** Restyles a new task: at once, so that a script which measures the page next finds it in place, or else in a batch. */
  place(task: Task): void {
    this.schedule(task);
    if (!this.#placedAtOnce) setTimeout(() => (this.#placedAtOnce = 0));
    if (++this.#placedAtOnce <= MAX_PLACED_AT_ONCE) return restyleInStep([task]);
    this.#toPlace.add(task);
    if (this.#toPlace.size > 1) return;
    const { document } = this.#window;
    // The parser runs microtasks after each element, so there the batch waits for a frame or for the end of the page.
    if (document.readyState === 'loading')
      document.addEventListener('readystatechange', this.#placeBatch, { once: true });
    else queueMicrotask(this.#placeBatch);
  }

  /** Restyles before the browser next paints, even if this frame's pass is over. */
  restyleSoon(task: Task): void {
    this.schedule(task);
    if (this.#toPlace.has(task)) return;
    if (!this.#toRestyle.size) queueMicrotask(() => restyleInStep(takeAll(this.#toRestyle)));
    this.#toRestyle.add(task);
  }

  /** A whole pass before the browser next paints. */
  runSoon(task: Task): void {
    if (!this.#toRun.size) queueMicrotask(() => this.#run(takeAll(this.#toRun)));
    this.#toRun.add(task);
  }

  runNow(task: Task): void {
    this.#run([task]);
  }

  /** Drops a task that has left this window. */
  forget(task: Task): void {
    for (const tasks of [this.#nextFrame, this.#toRestyle, this.#toRun, this.#toPlace]) tasks.delete(task);
  }

  readonly #placeBatch = (): void => restyleInStep(takeAll(this.#toPlace));

  /** A chore that does not fit is dropped, and its task asked again in the next frame. */
  #run(tasks: Task[], isScrollingFast = false): void {
    const budget = Math.min(
      Math.max((performance.now() - this.#lastPassEnd) / 2, LEAST_BUDGET_MILLISECONDS),
      MOST_BUDGET_MILLISECONDS,
    );
    restyleInStep(tasks);
    for (const task of tasks) task.prepareToMeasure();
    for (const task of tasks) task.measure(isScrollingFast);
    const chores = tasks.flatMap((task) => {
      const chore = task.present();
      return chore ? { task, ...chore, lastAt: this.#lastChoreAt.get(task) ?? 0 } : [];
    });
    chores.sort((a, b) => a.distance - b.distance || a.lastAt - b.lastAt);
    const deadline = performance.now() + budget;
    chores.forEach(({ task, run }, index) => {
      const now = performance.now();
      if (index > 0 && now > deadline) return this.schedule(task);
      this.#lastChoreAt.set(task, now);
      run();
    });
    this.#lastPassEnd = performance.now();
  }
}
