import { BlurError } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import type { Display } from './display.js';
import type { Painting, Retry } from './painters/painter.js';
import { Painters } from './painters/painters.js';
import { compare, presentationOf, type Presentation } from './presentation/presentation.js';
import type { FileFacts, Snapshot } from './presentation/snapshot.js';
import type { Reporter } from './reporter.js';
import { isVideo } from './snapshot/content.js';
import type { BlurBackend } from './types.js';

const STATES = { canvas: 'painted', layers: 'layered', sharp: 'sharp' } as const;

/** What the page cannot be asked, and a paint has found out. */
type Findings = Pick<Snapshot, 'facts' | 'isTainted'>;

export type PageSnapshot = Omit<Snapshot, keyof Findings>;

/** Gets from the presentation that is shown to the one that a snapshot asks for. */
export class Presenter {
  readonly #display: Display;
  readonly #reporter: Reporter;
  readonly #painters: Painters;
  readonly #again: () => void;
  #shown: Presentation | undefined;
  #facts: FileFacts | undefined;
  /** The pictures that could not be read. They stay so, however their frames change. */
  #tainted: string | undefined;
  /** Raised whenever what is being painted is no longer wanted. */
  #era = 0;
  #isOutdated = false;
  painting: Promise<void> | undefined;
  backend: BlurBackend = 'css';

  /** `again` asks for another pass. */
  constructor(display: Display, reporter: Reporter, again: () => void) {
    this.#display = display;
    this.#reporter = reporter;
    this.#again = again;
    this.#painters = new Painters(() => {
      this.#shown = undefined;
      again();
    });
  }

  /** Shows what needs no painter, and returns the painting that is left to do. */
  present(page: PageSnapshot, isVisible: boolean): (() => void) | undefined {
    const { content, sources } = page;
    const origins = JSON.stringify(Object.values(sources).map((source) => (typeof source === 'object' ? (source.address ?? source.version) : 0)));
    const address = typeof sources.picture === 'object' ? sources.picture.address : undefined;
    const facts = this.#facts?.address === address ? this.#facts : undefined;
    const presentation = presentationOf({ ...page, facts, isTainted: origins === this.#tainted });
    const { job } = presentation;
    const { state } = this.#display.view;
    if (content.missingBackdrop && !content.isEmpty) {
      const message = `backdrop must be an element or its id, or have no value, but is ${show(content.missingBackdrop)}.`;
      this.#reporter.lastingError(new BlurError('invalid-option', message));
    }
    this.#warnOfIgnored(presentation.ignored);
    if (!isVisible) this.#painters.release();

    const wasCoveredSince = state === 'covered' && job.route in STATES;
    const difference = wasCoveredSince ? 'blur' : compare(this.#shown, presentation);
    if (difference === 'nothing' || (job.route === 'wait' && state === 'painted')) return undefined;
    if (job.route === this.#shown?.job.route) this.#display.place(presentation);
    if (difference === 'placement') return void (this.#shown = presentation);
    if (job.route === 'canvas' || job.route === 'layers' || job.route === 'sharp') {
      if (job.route === 'sharp') this.#display.show('sharp');
      if (isVisible || job.route === 'layers') return this.#start(presentation, origins, () => this.#painters.paint(job));
      if (job.route === 'canvas') this.cover();
      return undefined;
    }
    // A video that has no frame yet has nothing to blur but its controls.
    const isBlank = job.route !== 'filter' && content.kind === 'picture' && isVideo(content.media);
    this.#drop(isBlank && Math.max(...page.sigma) > 0 ? 'blank' : 'covered');
    this.#shown = presentation;
    if (job.route === 'filter') this.#reporter.rendered();
    return undefined;
  }

  /** Returns to the CSS blur until it is next presented. */
  cover(): void {
    this.#era++;
    this.#shown = undefined;
    this.#display.show('covered');
  }

  fail(error: unknown): void {
    const isNews = this.#display.view.state !== 'failed';
    this.#drop('failed');
    this.#reporter.lastingError(error);
    if (isNews) this.#reporter.rendered();
  }

  release(): void {
    this.cover();
    this.#painters.release(true);
  }

  #drop(state: 'covered' | 'failed' | 'blank'): void {
    this.#era++;
    this.#shown = undefined;
    this.backend = 'css';
    this.#display.show(state);
    this.#painters.release(true);
  }

  #warnOfIgnored(options: string[] = []): void {
    for (const option of options) this.#reporter.warn(`CSS is blurring this content, and cannot honour ${option} here. It blurs without.`);
  }

  /** One painting is made at a time. What is asked for meanwhile is dropped, and asked for again afterwards. */
  #start(presentation: Presentation, origins: string, paint: () => Promise<Painting | Retry>): (() => void) | undefined {
    this.#isOutdated = !!this.painting;
    if (this.painting) return undefined;
    return () => {
      const era = this.#era;
      const finish = (outcome: Painting | Retry): void => {
        if ('retry' in outcome) this.#facts = outcome.facts ?? this.#facts;
        if ('retry' in outcome || era !== this.#era) this.#isOutdated = true;
        else this.#finish(presentation, outcome);
      };
      const fail = (error: unknown): void => {
        if (era !== this.#era) this.#isOutdated = true;
        else if ((error as BlurError).code !== 'tainted-source') this.fail(error);
        else {
          this.#tainted = origins;
          this.#isOutdated = true;
          this.#reporter.error(error);
        }
      };
      this.painting = paint().then(finish, fail).finally(() => {
        this.painting = undefined;
        if (this.#isOutdated) this.#again();
      });
    };
  }

  #finish(presentation: Presentation, painting: Painting): void {
    const { route } = presentation.job;
    this.#shown = presentation;
    this.backend = painting.backend;
    // A picture that shows itself is up already, and may since have had to be covered again.
    if (route === 'canvas' || route === 'layers') this.#display.show(STATES[route], presentation, painting);
    this.#warnOfIgnored(painting.ignored);
    if (route !== 'layers') this.#reporter.recovered();
    this.#reporter.rendered();
  }

  get isSettled(): boolean {
    return !this.painting && !this.#isOutdated;
  }
}
