import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import type { CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import type { Reporter } from '../element/reporter.js';
import type { BlurBackend, Settings } from '../element/types.js';
import { canvasStage } from '../loading/gpu-part.js';
import { paintedStage } from '../loading/parts.js';
import { Change, realmOf, type Invalidate } from '../observers/change.js';
import { Children } from '../observers/children.js';
import { CssSigma, sigmaDeclarations } from '../observers/css-sigma.js';
import { MediaWatch } from '../observers/media-watch.js';
import { Sizes } from '../observers/sizes.js';
import { Surroundings } from '../observers/surroundings.js';
import { Visibility } from '../observers/visibility.js';
import { LeakGuard } from '../page/leak-guard.js';
import { adoptSheets, type OwnRules } from '../page/sheets.js';
import { backdropProblem, evenPresentation, plain } from '../presentation/even.js';
import { needsPainter } from '../presentation/options.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Blur, Presentation } from '../presentation/types.js';
import { hasOtherBackdrop } from '../snapshot/content.js';
import { hasCollapsed } from '../snapshot/images.js';
import { outlineOf } from '../snapshot/outline.js';
import { canStayCovered } from '../state/machine.js';
import type { MachineEvent, Painting } from '../state/types.js';
import { Display } from '../view/display.js';
import type { View } from '../view/view.js';
import { MachineRunner } from './machine-runner.js';
import type { PaintedStage } from './painted-stage.js';
import { readStyles, sigmaOf } from './read-styles.js';
import { Scheduler, type Chore, type Task } from './scheduler.js';

/** What the cycle needs of the element, beyond its being one. */
export interface CycleHost {
  settings(): Settings;
  styles(): CSSResultOrNative[];
  /** Renders the view at once. */
  render(): void;
}

/** Under a weaker blur than this the content can be made out, so a rise of sigma must not wait for a frame. */
const REVEALING_SIGMA = 4;

const larger = (a: Change, b: Change): Change => (a > b ? a : b);

/** Takes one element round the cycle: observers, snapshot, presentation, state machine, painter, template. */
export class BlurCycle implements Task {
  readonly #element: LitElement;
  readonly #host: CycleHost;
  readonly #reporter: Reporter;
  readonly #machine: MachineRunner;
  readonly #display: Display;
  readonly #visibility: Visibility;
  readonly #children: Children;
  readonly #media: MediaWatch;
  readonly #sizes: Sizes;
  readonly #sigma: CssSigma;
  readonly #leakGuard: LeakGuard;
  readonly #observers: ReactiveController[];
  /** Set while the element is in a window. */
  #scheduler: Scheduler | undefined;
  /** Made when it is first needed, once its code has loaded. */
  #stage: PaintedStage | undefined;
  /** The canvas of the last painting. The painter may already have another for the next. */
  #canvas: HTMLCanvasElement | undefined;
  #style: StyleSnapshot | undefined;
  /** What has changed since styles were read, since layout was read, and while the element was off screen. */
  #unread: Change = Change.style;
  #unmeasured: Change = Change.style;
  #missed: Change = Change.nothing;
  #isRestyling = false;
  #isFlyingPast = false;
  #mapVersion = 0;

  constructor(element: LitElement, host: CycleHost, reporter: Reporter) {
    const { invalidate } = this;
    this.#element = element;
    this.#host = host;
    this.#reporter = reporter;
    this.#media = new MediaWatch(invalidate);
    this.#sizes = new Sizes(invalidate);
    this.#observers = [
      (this.#visibility = new Visibility(element, () => this.#visibilityChanged())),
      (this.#children = new Children(element, invalidate)),
      (this.#sigma = new CssSigma(element, invalidate)),
      (this.#leakGuard = new LeakGuard(element)),
      new Surroundings(element, {
        changed: (change, canWait) => this.#surroundingsChanged(change, canWait),
        rearranged: () => this.#style && hasOtherBackdrop(element, this.#style) && invalidate(Change.style),
        printing: () => this.#preparePrint(),
      }),
    ];
    this.#display = new Display(element, this.#leakGuard, host.render);
    this.#machine = new MachineRunner(
      {
        show: () => this.#show(),
        pass: (when) => this.#pass(when),
        work: (blur, atOnce) => this.#work(blur, atOnce),
        release: (everything) => this.#stage?.release(everything),
        letGo: () => this.#display.letGo(),
      },
      reporter,
    );
  }

  get view(): View {
    return this.#display.view;
  }

  get backend(): BlurBackend {
    return this.#machine.state.backend;
  }

  readonly invalidate: Invalidate = (change, urgent) => {
    this.#unread = larger(this.#unread, change);
    this.#unmeasured = larger(this.#unmeasured, change);
    if (urgent) this.#scheduler?.restyleSoon(this);
    else this.#scheduler?.schedule(this);
  };

  mapsChanged(): void {
    this.#mapVersion++;
  }

  connect(): void {
    const element = this.#element;
    const window = realmOf(element);
    if (!window || !element.isConnected || this.#scheduler) return;
    const isInOtherDocument = this.#display.rules?.document !== element.ownerDocument;
    if (isInOtherDocument) {
      this.#display.rules = adoptSheets(element.shadowRoot as ShadowRoot, this.#host.styles());
      this.#sigma.enterDocument();
    }
    for (const observer of this.#observers) observer.hostConnected?.();
    this.#writeSigma();
    this.#machine.dispatch({ type: 'connected', isInOtherDocument });
    this.#scheduler = Scheduler.of(window);
    this.invalidate(Change.style);
    this.#scheduler.place(this);
  }

  disconnect(): void {
    if (!this.#scheduler) return;
    this.#scheduler.forget(this);
    this.#scheduler = undefined;
    for (const observer of this.#observers) observer.hostDisconnected?.();
    this.#media.watch(undefined);
    this.#sizes.follow();
    this.#stage?.forgetLayout();
    this.#machine.dispatch({ type: 'disconnected' });
  }

  /** Reads the source again, at once where it can, since a WebGL canvas is blank by the next frame. */
  redraw(): Promise<void> {
    this.#mapVersion++;
    this.#media.forgetPixels();
    this.invalidate(Change.style);
    return this.#machine.redraw();
  }

  *restyle(): Generator<void> {
    const [element, display] = [this.#element, this.#display];
    // Pending properties have to be in place before anything is read.
    if (element.isUpdatePending && element.hasUpdated) this.#host.render();
    if (!this.#scheduler || this.#unread < Change.sigma) return;
    this.#isRestyling = true;
    if (this.#unread === Change.style) display.prepareToLift();
    yield;
    // This brings the image for `src`, and the first content of the shadow root.
    if (this.#unread === Change.style) this.#host.render();
    const change = this.#unread;
    this.#unread = Change.nothing;
    this.#writeSigma();
    if (change === Change.style) display.lift();
    yield;
    const style = yield* this.#readStyles(change);
    yield;
    this.#writeStyles(style);
    yield;
    const isCoverUndone = display.checkCover();
    yield;
    this.#isRestyling = false;
    if (isCoverUndone) this.#show();
  }

  prepareToMeasure(): void {
    if (this.#unmeasured >= Change.layout) this.#display.shrinkScrollTrack();
  }

  measure(isScrollingFast: boolean): void {
    const style = this.#style;
    if (!this.#scheduler || !style) return;
    const isVisible = !!this.#isVisible;
    this.#isFlyingPast = isVisible && isScrollingFast && this.#canStayCovered(style);
    if (this.#isFlyingPast) return this.#scheduler.schedule(this);
    const change = this.#unmeasured;
    this.#unmeasured = Change.nothing;
    this.#media.followFrames(isVisible, style.settings.live);
    if (isVisible && change >= Change.sigma && this.#sigma.isMoving(style.sigma))
      this.invalidate(Change.sigma);
    if (change >= Change.sigma) this.#measureStage(style, change);
    if (change < Change.layout || !isVisible) return;
    if (this.#children.areMoving()) this.invalidate(Change.style);
    if (hasCollapsed(style) && this.#media.noteCollapse()) this.invalidate(Change.style, true);
  }

  present(): Chore | undefined {
    if (!this.#scheduler || !this.#style || this.#isFlyingPast) return undefined;
    this.#machine.dispatch(this.#outcomeOf(this.#style));
    if (!this.#machine.state.offered) return undefined;
    return { distance: this.#stage?.distance ?? 0, run: () => this.#machine.dispatch({ type: 'turn' }) };
  }

  get #isVisible(): boolean | undefined {
    return !!this.#leakGuard.fullScreenElement || this.#visibility.isVisible;
  }

  *#readStyles(change: Change): Generator<void, StyleSnapshot> {
    const element = this.#element;
    const settings = this.#host.settings();
    const { host: hostRule } = this.#display.rules as OwnRules;
    this.#sigma.skipFirstTransition();
    const sigma = sigmaOf(element, settings, (message) => this.#reporter.warn(message));
    if (this.#style && change < Change.style) return { ...this.#style, settings, sigma };
    // WebKit leaves content that has a layer of its own, such as a video, out of an SVG filter.
    const style = {
      ...(yield* readStyles(element, settings, hostRule, this.#style)),
      settings,
      sigma,
      hasSvgFilters: !isWebKit(),
    };
    this.#display.chooseMeans(style);
    return style;
  }

  #writeStyles(read: StyleSnapshot): void {
    const { kind, media, wrappers } = read.content;
    const source = this.#media.watch(media);
    const style = { ...read, child: read.child && { ...read.child, fillsWidth: this.#media.hasCollapsed } };
    this.#style = style;
    this.#children.followed = kind === 'media' && media ? [...wrappers, media] : [];
    this.#children.isGlass = kind === 'glass';
    if (needsPainter(style)) paintedStage.prefetch();
    if (media) canvasStage.prefetch();
    this.#display.restyle(style);
    this.#machine.dispatch({
      type: 'restyled',
      outline: { ...outlineOf(style), ...source },
      now: performance.now(),
    });
    this.#display.guard(this.#machine.state);
  }

  #canStayCovered({ content }: StyleSnapshot): boolean {
    return !!content.media && canStayCovered(this.#machine.state);
  }

  #measureStage(style: StyleSnapshot, change: Change): void {
    const canWait = !this.#isVisible && this.#canStayCovered(style);
    if (needsPainter(style) && paintedStage.module)
      this.#stage ??= new paintedStage.module.PaintedStage(this.#element, this.invalidate, (error) =>
        this.#machine.dispatch({ type: 'lost', error }),
      );
    if (!this.#stage || !needsPainter(style) || canWait) {
      this.#sizes.follow();
      return this.#stage?.forgetLayout();
    }
    if (change < Change.layout && this.#stage.isMeasured) return;
    this.#stage.measure(style, !!this.#isVisible, !!this.#leakGuard.fullScreenElement);
    this.#sizes.follow(this.#element, style.content.media);
  }

  #outcomeOf(style: StyleSnapshot): MachineEvent {
    try {
      const presentation = this.#presentationOf(style);
      const problem = presentation.problem ?? backdropProblem(style);
      // Without a painter, nothing depends on whether it is seen.
      const isVisible = needsPainter(style) ? this.#isVisible : true;
      return { type: 'presented', presentation: { ...presentation, problem }, isVisible };
    } catch (error) {
      return { type: 'refused', error };
    }
  }

  #presentationOf(style: StyleSnapshot): Presentation {
    if (!needsPainter(style)) return evenPresentation(style);
    if (!this.#stage || style.settings.isChecking) return plain({ route: 'unloaded' });
    const versions = { ...this.#media.versions, maps: this.#mapVersion };
    return this.#stage.present(style, versions, !!this.#leakGuard.fullScreenElement);
  }

  async #work(blur: Blur, atOnce: boolean): Promise<Painting | undefined> {
    if (blur.route === 'unloaded') {
      await paintedStage.load();
      this.invalidate(Change.layout);
      return undefined;
    }
    const painting = await this.#stage?.work(blur, atOnce);
    if (painting) this.#canvas = this.#stage?.canvas;
    return painting;
  }

  #pass(when: 'now' | 'soon' | 'frame'): void {
    if (when === 'now' && !this.#isRestyling) this.#scheduler?.runNow(this);
    else if (when === 'frame') this.#scheduler?.schedule(this);
    else this.#scheduler?.runSoon(this);
  }

  #show(): void {
    const show = (): void => this.#display.show(this.#machine.state, this.#canvas);
    show();
    // While all elements are being restyled in step, each checks its cover in a later step.
    if (!this.#isRestyling && this.#display.checkCover()) show();
  }

  #writeSigma(): void {
    this.#display.rules?.sigma.set(sigmaDeclarations(this.#host.settings().sigma));
  }

  #visibilityChanged(): void {
    if (!this.#isVisible) return this.invalidate(Change.sigma);
    this.invalidate(larger(Change.layout, this.#missed));
    this.#missed = Change.nothing;
  }

  #surroundingsChanged(change: Change, canWait?: boolean): void {
    // A host that its child has hidden is never on screen.
    if (canWait && !this.#isVisible && this.#style?.child?.box.display !== 'none')
      this.#missed = larger(this.#missed, change);
    else
      this.invalidate(change, !!this.#isVisible && Math.min(...this.#machine.state.sigma) < REVEALING_SIGMA);
  }

  /** A printer lays the page out anew, and waits for no painter. */
  #preparePrint(): void {
    this.invalidate(Change.style);
    this.#machine.dispatch({ type: 'printing' });
  }
}
