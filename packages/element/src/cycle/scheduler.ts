/** Slow work, of which a frame does only as much as fits. */
export interface Chore {
  /** From the viewport, in pixels. The nearest goes first. */
  distance: number;
  run(): void;
}

/**
 * The steps of one pass, which write and read by turns. All tasks take a step before any takes the next, so a
 * pass costs the browser three style updates and one layout, however many tasks there are.
 */
export interface Task {
  /** Reads, and writes only what is pending. */
  prepare(): void;
  /** Writes: takes back what would spoil a reading of the page's styles. */
  lift(): void;
  readStyles(): void;
  writeStyles(): void;
  /** Reads layout. */
  measure(): void;
  /** Writes. */
  present(): Chore | undefined;
}

/**
 * Chores get half of a frame: of one at 60 Hz, or of a longer one where the browser is slow anyway. One always
 * runs, however long it takes.
 */
const LEAST_BUDGET_MILLISECONDS = 8;
const MOST_BUDGET_MILLISECONDS = 30;

/** In one frame. At this speed nobody sees more than the cover, and a picture is gone again within moments. */
const FAST_SCROLL_PIXELS = 30;

function restyle(tasks: Task[]): void {
  for (const task of tasks) task.prepare();
  for (const task of tasks) task.lift();
  for (const task of tasks) task.readStyles();
  for (const task of tasks) task.writeStyles();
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
  readonly #beforePaint = new Set<Task>();
  readonly #lastChoreAt = new WeakMap<Task, number>();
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
      const { scrollY } = this.#window;
      this.run(takeAll(this.#nextFrame), Math.abs(scrollY - this.#lastScroll) > FAST_SCROLL_PIXELS);
      this.#lastScroll = scrollY;
    });
  }

  /** The steps for styles before the browser next paints, even if this frame's pass is over. */
  restyleSoon(task: Task): void {
    if (!this.#beforePaint.size) queueMicrotask(() => restyle(takeAll(this.#beforePaint)));
    this.#beforePaint.add(task);
    this.schedule(task);
  }

  restyleNow(task: Task): void {
    restyle([task]);
    this.schedule(task);
  }

  /**
   * A whole pass at once. A chore that does not fit is dropped, and its task asked again in the next frame. So is
   * a task's first chore during a fast scroll.
   */
  run(tasks: Task[], isScrollingFast = false): void {
    const budget = Math.min(
      Math.max((performance.now() - this.#lastPassEnd) / 2, LEAST_BUDGET_MILLISECONDS),
      MOST_BUDGET_MILLISECONDS,
    );
    restyle(tasks);
    for (const task of tasks) task.measure();
    const chores = tasks.flatMap((task) => {
      const chore = task.present();
      return chore ? { task, ...chore, lastAt: this.#lastChoreAt.get(task) ?? 0 } : [];
    });
    chores.sort((a, b) => a.distance - b.distance || a.lastAt - b.lastAt);
    const deadline = performance.now() + budget;
    chores.forEach(({ task, run, lastAt }, index) => {
      const now = performance.now();
      if ((index > 0 && now > deadline) || (isScrollingFast && !lastAt)) return this.schedule(task);
      this.#lastChoreAt.set(task, now);
      run();
    });
    this.#lastPassEnd = performance.now();
  }
}
