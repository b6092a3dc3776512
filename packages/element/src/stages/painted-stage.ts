import type { BlurError } from '@gpu-blur/math';
import { checkRamp, checkRegions } from '@gpu-blur/math/internal';
import { Change } from '../observers/change.js';
import { Movement } from '../observers/movement.js';
import type { Painting, Retry } from '../painters/painter.js';
import { Painters } from '../painters/painters.js';
import { compare, presentationOf, type Presentation } from '../presentation/presentation.js';
import type { FileFacts, Layout, Sources } from '../presentation/snapshot.js';
import type { Chore } from '../cycle/scheduler.js';
import { isVideo } from '../snapshot/content.js';
import { readLayout } from '../snapshot/layout.js';
import { SourceReader } from '../loading/sources.js';
import type { BlurBackend } from '../element/types.js';
import { hasShapes } from '../settings/values.js';
import type { Backstage, Moment, Stage } from './stage.js';

/** Each throws, or gives a copy with its defaults filled in. They need the parsers, which load with this stage. */
export const SHAPE_CHECKS = { ramp: checkRamp, regions: checkRegions };

/** Where the pictures come from. One that is tainted stays so, however its frames change. */
function originsOf({ picture, sigmaMap, mask }: Sources): string {
  return JSON.stringify(
    [picture, sigmaMap, mask].map(
      (source) => typeof source === 'object' && (source.address ?? source.version),
    ),
  );
}

/** For pictures and shapes. Gets from the presentation that is shown to the one that a snapshot asks for. */
export class PaintedStage implements Stage {
  readonly #backstage: Backstage;
  readonly #pictures: SourceReader;
  readonly #painters: Painters;
  readonly #movement: Movement;
  #layout: Layout | undefined;
  #shown: Presentation | undefined;
  /** What only a paint could find out. */
  #facts: FileFacts | undefined;
  #taintedOrigins: string | undefined;
  /** Raised whenever what is being painted is no longer wanted. */
  #era = 0;
  #isOutdated = false;
  busy: Promise<void> | undefined;
  backend: BlurBackend = 'css';

  constructor(backstage: Backstage) {
    this.#backstage = backstage;
    this.#pictures = new SourceReader(this.#again);
    this.#movement = new Movement(backstage.invalidate);
    this.#painters = new Painters((error) => {
      if (error) return this.#fail(error);
      this.reset();
      this.#again();
    });
  }

  get isSettled(): boolean {
    return !this.busy && !this.#isOutdated;
  }

  measure({ style: { content, subject, settings }, isVisible, isFullScreen }: Moment): void {
    const { host } = this.#backstage;
    const layout = readLayout(host, content, subject, content.kind !== 'glass' && hasShapes(settings));
    // In full screen the picture has left the layout that its blur was made for.
    this.#layout = { ...layout, picture: (isFullScreen && this.#layout?.picture) || layout.picture };
    this.#movement.follow(
      isVisible && content.kind === 'glass' && content.media ? [host, content.media] : [],
    );
  }

  present(moment: Moment): Chore | undefined {
    const layout = this.#layout;
    if (!layout) return undefined;
    if (!this.busy) this.#isOutdated = false;
    try {
      const { style, versions, isFullScreen, hasSvgFilters } = moment;
      const sources = this.#pictures.readAll(style, versions);
      const origins = originsOf(sources);
      const address = typeof sources.picture === 'object' ? sources.picture.address : undefined;
      const findings = {
        facts: this.#facts?.address === address ? this.#facts : undefined,
        isTainted: origins === this.#taintedOrigins,
      };
      const presentation = presentationOf({
        ...style,
        layout,
        sources,
        ...findings,
        isFullScreen,
        hasSvgFilters,
      });
      const paint = this.#showOrPaint(presentation, moment);
      if (paint && this.busy) this.#isOutdated = true;
      return paint && !this.busy
        ? { distance: layout.distance, run: () => this.#paint(presentation, origins, paint) }
        : undefined;
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  reset(free = false, state: 'covered' | 'failed' | 'blank' = 'covered'): void {
    this.#era++;
    this.#shown = undefined;
    this.#backstage.display.show(state);
    if (!free) return;
    this.backend = 'css';
    this.#painters.release(true);
  }

  pause(): void {
    this.#movement.follow([]);
  }

  readonly #again = (): void => this.#backstage.invalidate(Change.pixels);

  /** Shows what needs no painter, and returns the painting that is left to do. */
  #showOrPaint(
    presentation: Presentation,
    { style, isVisible }: Moment,
  ): (() => Promise<Painting | Retry>) | undefined {
    const { display, reporter } = this.#backstage;
    const { job } = presentation;
    const { state, sigma } = display.view;
    reporter.warnOfIgnored(presentation.ignored);
    if (!isVisible) this.#painters.release();
    if (job.route === 'wait' && state === 'painted') return undefined;
    if (job.route === 'sharp') display.show('sharp', presentation);
    // The canvas has left the screen if the picture has shown itself since.
    else if (job.route === 'canvas' && state !== 'painted') this.#shown = undefined;

    const difference = compare(this.#shown, presentation);
    if (job.route === this.#shown?.job.route && difference !== 'nothing') display.place(presentation);
    if (difference !== 'blur') return void (this.#shown = presentation);
    if (job.route === 'layers' || ((job.route === 'canvas' || job.route === 'sharp') && isVisible))
      return () => this.#painters.paint(job);
    if (job.route === 'canvas') this.reset();
    if (job.route === 'canvas' || job.route === 'sharp') return undefined;

    // A video that has no frame yet has nothing to blur but its controls.
    const isEmpty = job.route === 'nothing' || (job.route === 'wait' && isVideo(style.content.media));
    const isBlank = isEmpty && style.content.kind === 'media' && sigma[0] > 0;
    this.reset(true, isBlank ? 'blank' : 'covered');
    this.#shown = presentation;
    if (job.route === 'filter') reporter.rendered();
    return undefined;
  }

  /** One painting is made at a time. What is asked for meanwhile is dropped, and asked for again afterwards. */
  #paint(presentation: Presentation, origins: string, paint: () => Promise<Painting | Retry>): void {
    const era = this.#era;
    const finish = (outcome: Painting | Retry): void => {
      if ('retry' in outcome) this.#facts = outcome.facts ?? this.#facts;
      if ('retry' in outcome || era !== this.#era) this.#isOutdated = true;
      else this.#finish(presentation, outcome);
    };
    const fail = (error: unknown): void => {
      const isTainted = (error as BlurError).code === 'tainted-source';
      if (isTainted || era !== this.#era) this.#isOutdated = true;
      else this.#fail(error);
      if (!isTainted) return;
      this.#taintedOrigins = origins;
      this.#backstage.reporter.lastingError(error);
    };
    this.busy = paint()
      .then(finish, fail)
      .finally(() => {
        this.busy = undefined;
        if (this.#isOutdated) this.#again();
      });
  }

  #finish(presentation: Presentation, painting: Painting): void {
    const { display, reporter } = this.#backstage;
    const { route } = presentation.job;
    this.#shown = presentation;
    this.backend = painting.backend;
    // A picture that shows itself is up already, or has since had to be covered again.
    if (route !== 'sharp') display.show(route === 'layers' ? 'layered' : 'painted', presentation, painting);
    if (route !== 'layers') reporter.recovered();
    reporter.warnOfIgnored(painting.ignored);
    reporter.rendered();
  }

  #fail(error: unknown): void {
    const { display, reporter } = this.#backstage;
    const isNews = display.view.state !== 'failed';
    this.reset(true, 'failed');
    reporter.lastingError(error);
    if (isNews) reporter.rendered();
  }
}
