import type { Pair } from '@gpu-blur/math/internal';
import type { CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import { Display } from './display.js';
import { Change, realmOf, type Invalidate } from './observers/change.js';
import { Children } from './observers/children.js';
import { CssSigma, sigmaDeclarations } from './observers/css-sigma.js';
import { MediaWatch } from './observers/media-watch.js';
import { Movement } from './observers/movement.js';
import { Surroundings } from './observers/surroundings.js';
import { Visibility } from './observers/visibility.js';
import { Escapes } from './page/escapes.js';
import { adoptSheets, type OwnRules } from './page/sheets.js';
import { loadPainter } from './painters/painters.js';
import { coverSigma } from './presentation/presentation.js';
import type { Snapshot, StyleSnapshot } from './presentation/snapshot.js';
import { Presenter } from './presenter.js';
import type { Reporter } from './reporter.js';
import { Scheduler, type Chore, type Task } from './scheduler.js';
import { findBackdrop, isVideo } from './snapshot/content.js';
import { Reader } from './snapshot/reader.js';
import type { View } from './template.js';
import type { BlurBackend, Settings } from './types.js';

/** What the cycle needs of the element, beyond its being one. */
export interface CycleHost {
  settings(): Settings;
  styles(): CSSResultOrNative[];
  /** Renders the view at once. */
  render(): void;
}

/** WebKit leaves content that has a layer of its own, such as a video, out of an SVG filter. */
const hasSvgFilters = (): boolean => !navigator.vendor.startsWith('Apple');

/** Takes one element round the cycle: observers, snapshot, presentation, painter, template. */
export class BlurCycle implements ReactiveController, Task {
  readonly #element: LitElement;
  readonly #host: CycleHost;
  readonly #visibility: Visibility;
  readonly #children: Children;
  readonly #media: MediaWatch;
  readonly #movement: Movement;
  readonly #sigma: CssSigma;
  readonly #escapes: Escapes;
  readonly #reader: Reader;
  readonly #display: Display;
  readonly #presenter: Presenter;
  readonly #observers: ReactiveController[];
  /** Set while the element is in a window. */
  #scheduler: Scheduler | undefined;
  #rules: OwnRules | undefined;
  /** What has changed since styles were read, since layout was, and while the element was off screen. */
  #unread: Change = Change.style;
  #unmeasured = true;
  #missed: Change = Change.nothing;
  #isLifted = false;
  #mapVersion = 0;

  constructor(element: LitElement, host: CycleHost, reporter: Reporter) {
    const { invalidate } = this;
    const again = (): void => invalidate(Change.pixels);
    this.#element = element;
    this.#host = host;
    this.#observers = [
      (this.#visibility = new Visibility(element, (change) => invalidate(Math.max(change, this.#missed) as Change))),
      (this.#children = new Children(element, invalidate)),
      (this.#media = new MediaWatch(element, invalidate)),
      (this.#movement = new Movement(invalidate)),
      (this.#sigma = new CssSigma(element, invalidate)),
      (this.#escapes = new Escapes(element, () => invalidate(Change.style, true))),
      new Surroundings(element, this.#surroundingsChanged, this.#pageRearranged),
    ];
    this.#reader = new Reader(element, again, (message) => reporter.warn(message));
    this.#display = new Display(this.#escapes, host.render);
    this.#presenter = new Presenter(this.#display, reporter, again);
  }

  get view(): View {
    return this.#display.view;
  }

  get backend(): BlurBackend {
    return this.#presenter.backend;
  }

  readonly invalidate: Invalidate = (change, urgent) => {
    this.#unread = Math.max(this.#unread, change) as Change;
    this.#unmeasured ||= change >= Change.layout;
    if (urgent) this.#scheduler?.restyleSoon(this);
    else this.#scheduler?.schedule(this);
  };

  mapsChanged(): void {
    this.#mapVersion++;
  }

  hostConnected(): void {
    const element = this.#element;
    const window = realmOf(element);
    if (!window || this.#scheduler) return;
    const isNewHere = this.#rules?.document !== element.ownerDocument;
    if (isNewHere) this.#rules = adoptSheets(element.shadowRoot as ShadowRoot, this.#host.styles());
    for (const observer of this.#observers) observer.hostConnected?.();
    this.#scheduler = Scheduler.of(window);
    this.invalidate(Change.style);
    this.#writeSigma();
    if (isNewHere) this.#sigma.skipTransition();
    // At once, so that a script which measures the page next finds the children in place.
    this.#scheduler.restyleNow(this);
  }

  hostDisconnected(): void {
    if (!this.#scheduler) return;
    this.#scheduler = undefined;
    for (const observer of this.#observers) observer.hostDisconnected?.();
    // Later, so that moving the node costs nothing. By then the page may have taken the picture out.
    setTimeout(() => {
      if (this.#scheduler) return;
      this.#presenter.release();
      this.#display.lift(this.#rules);
      this.#escapes.guard(false, false);
    });
  }

  /** Reads the source again, at once where it can, since a WebGL canvas is blank by the next frame. */
  async redraw(): Promise<void> {
    this.#mapVersion++;
    this.#media.touch(Change.style);
    do {
      this.#scheduler?.run([this]);
      await this.#presenter.painting;
    } while (this.#scheduler && this.#isVisible && !this.#presenter.isSettled);
  }

  prepare(): void {
    if (!this.#scheduler || this.#unread < Change.values) return;
    // Pending properties, and an image for `src`, have to be in place before anything is read.
    this.#host.render();
    this.#writeSigma();
    this.#isLifted = this.#unread === Change.style;
    if (this.#isLifted) this.#display.lift(this.#rules);
  }

  readStyles(): void {
    if (this.#scheduler && this.#rules && this.#unread >= Change.values)
      this.#reader.readStyle(this.#isLifted ? Change.style : Change.values, this.#host.settings(), this.#rules);
  }

  writeStyles(): void {
    const { style, subject, wrapper } = this.#reader;
    if (!this.#scheduler || !this.#rules || !style || this.#unread < Change.values) return;
    this.#unread = Change.nothing;
    const { kind, media, wrappers } = style.content;
    const sigma: Pair = coverSigma(style, hasSvgFilters());
    if (this.#display.restyle(style, sigma, { rules: this.#rules, subject, wrapper })) this.#presenter.cover();
    this.#media.watch(media);
    this.#children.followed = kind === 'picture' && media ? [...wrappers, media] : [];
    // A failure is met again, and reported, when it comes to painting.
    if (media) loadPainter('canvas').catch(() => {});
    if (kind === 'picture' && (isVideo(media) || this.view.isFullScreen)) this.#escapes.openTheatre();
  }

  measure(): void {
    const { style, layout } = this.#reader;
    if (!this.#scheduler || !style) return;
    const { kind, media } = style.content;
    const isVisible = this.#isVisible;
    this.#media.followFrames(isVisible, style.settings.live);
    if (!this.#unmeasured) return;
    this.#unmeasured = false;
    if (isVisible) this.#missed = Change.nothing;
    // In full screen the picture has left the layout that its blur was made for.
    const inPage = this.#escapes.fullScreenElement ? layout?.picture : undefined;
    this.#reader.readLayout(style, inPage);
    this.#movement.follow(isVisible && kind === 'glass' && media ? [this.#element, media] : []);
    if (isVisible && this.#children.areMoving) this.invalidate(Change.style);
    else if (isVisible && this.#sigma.isAnimating) this.invalidate(Change.values);
  }

  present(): Chore | undefined {
    const { style, layout } = this.#reader;
    if (!this.#scheduler || !style || !layout) return undefined;
    try {
      const run = this.#presenter.present({ ...style, ...this.#circumstances(style), layout }, this.#isVisible);
      return run && { distance: layout.distance, run };
    } catch (error) {
      this.#presenter.fail(error);
      return undefined;
    }
  }

  get #isVisible(): boolean {
    return this.#visibility.isVisible || this.view.isFullScreen;
  }

  #circumstances(style: StyleSnapshot): Pick<Snapshot, 'sources' | 'isFullScreen' | 'hasSvgFilters'> {
    return {
      sources: this.#reader.readSources(style, { picture: this.#media.version, maps: this.#mapVersion }),
      isFullScreen: !!this.#escapes.fullScreenElement,
      hasSvgFilters: hasSvgFilters(),
    };
  }

  #writeSigma(): void {
    this.#rules?.sigma.set(sigmaDeclarations(this.#host.settings().sigma));
  }

  readonly #surroundingsChanged = (change: Change, passing?: boolean): void => {
    // A host that its child has hidden is never on screen.
    const canWait = passing && !this.#isVisible && this.#reader.style?.child?.box.display !== 'none';
    if (canWait) this.#missed = Math.max(this.#missed, change) as Change;
    else this.invalidate(change);
  };

  readonly #pageRearranged = (): void => {
    const { content, settings } = this.#reader.style ?? {};
    if (content?.kind !== 'glass' || typeof settings?.backdrop !== 'string') return;
    const named = findBackdrop(this.#element, settings.backdrop);
    const isAsBefore = content.media ? named?.contains(content.media) : !named === !!content.missingBackdrop;
    if (!isAsBefore && (named || content.media)) this.invalidate(Change.style);
  };
}
