// The vocabulary of the state machine. All of it is plain data: elements and images appear only as numbers.
import type { BackdropLayer } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';
import type { BlurBackend, Declarations } from '../element/types.js';
import type { Blur, Placement, Presentation } from '../presentation/types.js';

/**
 * What the visitor sees.
 * - `covered`: CSS blurs all of the content. Everything starts here, and every failure returns here.
 * - `painted`: a canvas takes the place of the image or video.
 * - `layered`: backdrop filters lie over the content.
 * - `sharp`: sigma is 0, so the image or video shows itself.
 * - `blank`: the image or video has nothing to show.
 */
export type Look = 'covered' | 'painted' | 'layered' | 'sharp' | 'blank';

/** What is known of the content without a layout, and so can be known before the browser next paints. */
export interface Outline {
  /** Changes when the content is of another kind, or another element. */
  content: string;
  /** Changes when the same element shows another file or stream. */
  generation: number;
  /** An `img` is loading a new file, and the browser goes on showing the old one meanwhile. */
  showsOldImage: boolean;
  /** An `img` is large, or has not yet told its size. */
  mayBeLarge: boolean;
  sigma: Pair;
  /** The ramp, regions, mask and sigma map. Undefined if the blur is the same everywhere. */
  variation?: unknown;
}

/** What a painter has made. */
export interface Painting {
  backend: BlurBackend;
  /** The strongest blur in it, along x and y. */
  sigma: Pair;
  layers?: BackdropLayer[];
  /** Options that the layers could not honour. */
  ignored?: string[];
  /** Of the canvas, in its window. */
  placement?: Declarations;
}

/** Loading or painting that is under way. There is never more than one for an element. */
export interface Work {
  presentation: Presentation;
  /** False once the content has changed so much that the result must not be shown. */
  isWanted: boolean;
  /** Something else has been asked for meanwhile. */
  isOutdated: boolean;
  /** How many redraws had been asked for when it began. */
  redraws: number;
}

export interface State {
  isConnected: boolean;
  look: Look;
  backend: BlurBackend;
  /** The sigma of the CSS blur that covers the content. */
  sigma: Pair;
  outline?: Outline;
  /** What the look stands for. Undefined while the cover only stands in for it. */
  shown?: Blur;
  placement?: Placement;
  painting?: Painting;
  /** What waits for its turn in the scheduler. */
  offered?: Presentation;
  work?: Work;
  /** A large image is hidden and not blurred, until it is painted or a timer ends this. */
  hasHeadStart: boolean;
  /** When the source was last swapped, and whether that was soon after the swap before it. */
  swappedAt: number;
  isScrubbing: boolean;
  /** The next presentation is for a printer, which waits for no painter. */
  isPrinting: boolean;
  /** The cover is there because of an error. */
  hasFailed: boolean;
  /** The error that was reported last, for as long as its cause remains. */
  lastingError?: string;
  /** How often in a row code has failed to load. */
  loadFailures: number;
  redraws: { asked: number; settled: number };
  /** Passes that did not wait for a frame, since the browser last had a turn. */
  hurriedPasses: number;
}

export type TimerName = 'release' | 'head-start' | 'retry' | 'next-task';

export type MachineEvent =
  | { type: 'connected'; isInOtherDocument?: boolean }
  | { type: 'disconnected' }
  /** Styles have been read. `now` is in milliseconds. */
  | { type: 'restyled'; outline: Outline; now: number }
  /** A pass has ended in a presentation. `isVisible` is undefined until the browser has said. */
  | { type: 'presented'; presentation: Presentation; isVisible: boolean | undefined }
  /** A pass has ended in an error. */
  | { type: 'refused'; error: unknown }
  /** The scheduler has time for the work that was offered. */
  | { type: 'turn' }
  /** The work had to load something, and did not get to paint. */
  | { type: 'loaded' }
  | { type: 'painted'; painting: Painting }
  | { type: 'failed'; error: unknown }
  /** The browser has dropped the painting, or an `error` has spoilt it. */
  | { type: 'lost'; error?: unknown }
  | { type: 'redraw' }
  /** The page has been laid out for a printer, or for the screen again. */
  | { type: 'printing' }
  | { type: 'timer'; name: TimerName };

export type Effect =
  /** Reads the page and presents it: at once, before the browser next paints, or in the next frame. */
  | { type: 'pass'; when: 'now' | 'soon' | 'frame' }
  /** Ends in a `loaded`, `painted` or `failed` event. With `atOnce`, loading may block. */
  | { type: 'work'; blur: Blur; atOnce: boolean }
  /** Frees the decoded sources; with `everything`, the painting too. */
  | { type: 'release'; everything: boolean }
  /** Takes all that we have imposed off the page's elements. */
  | { type: 'let-go' }
  | { type: 'fire-render' }
  | { type: 'fire-error'; error: unknown }
  | { type: 'warn-of-ignored'; options: string[] }
  /** Replaces any timer of the same name. */
  | { type: 'start-timer'; name: TimerName; milliseconds: number }
  /** Settles the promises of the first `count` redraws. */
  | { type: 'settle'; count: number };
