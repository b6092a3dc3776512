import type { Display } from '../view/display.js';
import type { Invalidate } from '../observers/change.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Reporter } from '../element/reporter.js';
import type { Chore } from '../cycle/scheduler.js';
import type { Versions } from '../loading/sources.js';
import type { BlurBackend } from '../element/types.js';

/** What a stage works with. */
export interface Backstage {
  host: HTMLElement;
  display: Display;
  reporter: Reporter;
  invalidate: Invalidate;
}

/** All that is known once styles have been read. */
export interface Moment {
  style: StyleSnapshot;
  versions: Versions;
  isVisible: boolean;
  isFullScreen: boolean;
  hasSvgFilters: boolean;
}

/** Takes a pass from the styles on: measures, presents and paints. */
export interface Stage {
  readonly backend: BlurBackend;
  /** Set while something is being loaded or painted. */
  readonly busy?: Promise<void>;
  /** Whether what was last presented is on the screen. */
  readonly isSettled: boolean;
  measure(moment: Moment): void;
  present(moment: Moment): Chore | undefined;
  /** Forgets what it has shown. With `free`, also what it holds. */
  reset(free?: boolean): void;
  /** The host has left the page. */
  pause?(): void;
}
