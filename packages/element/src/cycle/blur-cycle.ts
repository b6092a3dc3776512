import { BlurError, show } from '@gpu-blur/math/internal/errors.js';
import type { CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import { canvasPainter } from '../painters/on-demand.js';
import { paintedStage } from '../stages/on-demand.js';
import { Display } from '../view/display.js';
import { Change, realmOf, type Invalidate } from '../observers/change.js';
import { Children } from '../observers/children.js';
import { CssSigma, sigmaDeclarations } from '../observers/css-sigma.js';
import { MediaWatch } from '../observers/media-watch.js';
import { Surroundings } from '../observers/surroundings.js';
import { Visibility } from '../observers/visibility.js';
import { LeakGuard } from '../page/leak-guard.js';
import { adoptSheets } from '../page/sheets.js';
import { coverSigma } from '../presentation/options.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Reporter } from '../element/reporter.js';
import { Scheduler, type Chore, type Task } from './scheduler.js';
import { hasOtherBackdrop } from '../snapshot/content.js';
import { readStyles, sigmaOf } from '../snapshot/styles.js';
import { EvenStage } from '../stages/even-stage.js';
import type { Backstage, Moment, Stage } from '../stages/stage.js';
import type { View } from '../view/template.js';
import type { BlurBackend, Settings } from '../element/types.js';
import { hasShapes } from '../settings/values.js';

/** What the cycle needs of the element, beyond its being one. */
export interface CycleHost {
  settings(): Settings;
  styles(): CSSResultOrNative[];
  /** Renders the view at once. */
  render(): void;
}

/** WebKit leaves content that has a layer of its own, such as a video, out of an SVG filter. */
const hasSvgFilters = (): boolean => !isWebKit();

const larger = (a: Change, b: Change): Change => (a > b ? a : b);

/** Takes one element round the cycle: observers, snapshot, presentation, painter, template. */
export class BlurCycle implements ReactiveController, Task {
  readonly #element: LitElement;
  readonly #host: CycleHost;
  readonly #backstage: Backstage;
  readonly #visibility: Visibility;
  readonly #children: Children;
  readonly #media: MediaWatch;
  readonly #sigma: CssSigma;
  readonly #leakGuard: LeakGuard;
  readonly #observers: ReactiveController[];
  /** Set while the element is in a window. */
  #scheduler: Scheduler | undefined;
  /** Missing while the code of the one that is needed loads. */
  #stage: Stage | undefined;
  #style: StyleSnapshot | undefined;
  /** What has changed since styles were read, and while the element was off screen. */
  #unread: Change = Change.style;
  #missed: Change = Change.nothing;
  /** What the running pass reads. */
  #reading: Change = Change.nothing;
  #isMeasured = false;
  #mapVersion = 0;

  constructor(element: LitElement, host: CycleHost, reporter: Reporter) {
    const { invalidate } = this;
    this.#element = element;
    this.#host = host;
    this.#observers = [
      (this.#visibility = new Visibility(element, (change) => invalidate(larger(change, this.#missed)))),
      (this.#children = new Children(element, invalidate)),
      (this.#media = new MediaWatch(element, invalidate)),
      (this.#sigma = new CssSigma(element, invalidate)),
      (this.#leakGuard = new LeakGuard(element, () => invalidate(Change.style, true))),
      new Surroundings(element, this.#surroundingsChanged, this.#pageRearranged),
    ];
    this.#backstage = {
      host: element,
      display: new Display(element, this.#leakGuard, host.render),
      reporter,
      invalidate,
    };
  }

  get view(): View {
    return this.#backstage.display.view;
  }

  get backend(): BlurBackend {
    return this.#stage?.backend ?? 'css';
  }

  readonly invalidate: Invalidate = (change, urgent) => {
    this.#unread = larger(this.#unread, change);
    if (change >= Change.layout) this.#isMeasured = false;
    if (urgent) this.#scheduler?.restyleSoon(this);
    else this.#scheduler?.schedule(this);
  };

  mapsChanged(): void {
    this.#mapVersion++;
  }

  hostConnected(): void {
    const element = this.#element;
    const { display } = this.#backstage;
    const window = realmOf(element);
    if (!window || !element.isConnected || this.#scheduler) return;
    const isNewHere = display.rules?.document !== element.ownerDocument;
    if (isNewHere) display.rules = adoptSheets(element.shadowRoot as ShadowRoot, this.#host.styles());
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
    this.#stage?.pause?.();
    // Later, so that moving the node costs nothing. By then the page may have taken the picture out.
    setTimeout(() => {
      if (this.#scheduler) return;
      this.#stage?.reset(true);
      this.#backstage.display.prepareToLift();
      this.#backstage.display.lift();
      this.#leakGuard.guard(false, false);
    });
  }

  /** Reads the source again, at once where it can, since a WebGL canvas is blank by the next frame. */
  async redraw(): Promise<void> {
    this.#mapVersion++;
    this.#media.touch(Change.style);
    this.#scheduler?.run([this]);
    if (!this.#stage) await paintedStage.load().catch(() => {});
    await this.#visibility.known;
    while (this.#scheduler) {
      await this.#stage?.busy;
      this.#scheduler?.run([this]);
      if (this.#stage?.isSettled ?? true) return;
    }
  }

  prepare(): void {
    if (!this.#scheduler) return;
    // Pending properties, and an image for `src`, have to be in place before anything is read.
    if (this.#element.isUpdatePending || this.#unread === Change.style) this.#host.render();
    this.#reading = this.#unread;
    this.#unread = Change.nothing;
    if (this.#reading === Change.style) this.#backstage.display.prepareToLift();
  }

  lift(): void {
    if (!this.#scheduler) return;
    if (this.#reading >= Change.sigma) this.#writeSigma();
    if (this.#reading === Change.style) this.#backstage.display.lift();
  }

  readStyles(): void {
    const { display, reporter } = this.#backstage;
    if (!this.#scheduler || !display.rules || this.#reading < Change.sigma) return;
    const settings = this.#host.settings();
    const isLifted = this.#reading === Change.style;
    const styles =
      (!isLifted && this.#style) ||
      readStyles(this.#element, settings, display.rules.host.style, this.#style);
    this.#style = {
      ...styles,
      settings,
      sigma: sigmaOf(this.#element, settings, (message) => reporter.warn(message)),
    };
    if (isLifted) display.chooseMeans(this.#style);
  }

  writeStyles(): void {
    const style = this.#style;
    if (!this.#scheduler || !style || this.#reading < Change.sigma) return;
    const { kind, media, wrappers } = style.content;
    this.#media.watch(media);
    this.#children.followed = kind === 'media' && media ? [...wrappers, media] : [];
    if (this.#backstage.display.restyle(style, coverSigma(style, hasSvgFilters()), this.#media.isWithheld))
      this.#stage?.reset();
    this.#chooseStage(style);
  }

  measure(): void {
    const moment = this.#moment();
    if (!moment) return;
    const { isVisible, style } = moment;
    this.#media.followFrames(isVisible, style.settings.live);
    if (isVisible && this.#reading >= Change.sigma && this.#sigma.isMoving(style.sigma))
      this.invalidate(Change.sigma);
    if (this.#isMeasured) return;
    this.#isMeasured = true;
    this.#stage?.measure(moment);
    if (isVisible) this.#missed = Change.nothing;
    if (isVisible && this.#children.areMoving()) this.invalidate(Change.style);
  }

  present(): Chore | undefined {
    const moment = this.#moment();
    if (!moment || moment.style.settings.isChecking) return undefined;
    const { missingBackdrop, isEmpty } = moment.style.content;
    if (missingBackdrop && !isEmpty) {
      const message = `backdrop must be an element or its id, or have no value, but is ${show(missingBackdrop)}.`;
      this.#backstage.reporter.lastingError(new BlurError('invalid-option', message));
    }
    return this.#stage?.present(moment);
  }

  get #isVisible(): boolean {
    return this.#visibility.isVisible || !!this.#leakGuard.fullScreenElement;
  }

  #moment(): Moment | undefined {
    if (!this.#scheduler || !this.#style) return undefined;
    return {
      style: this.#style,
      versions: { picture: this.#media.version, maps: this.#mapVersion },
      isVisible: this.#isVisible,
      isFullScreen: !!this.#leakGuard.fullScreenElement,
      hasSvgFilters: hasSvgFilters(),
    };
  }

  #chooseStage({ content, settings }: StyleSnapshot): void {
    const isPainted = content.media || hasShapes(settings) || settings.isChecking;
    const Needed = isPainted ? paintedStage.module?.PaintedStage : EvenStage;
    if (content.media) canvasPainter.prefetch();
    if (Needed && this.#stage instanceof Needed) return;
    this.#stage?.pause?.();
    this.#stage?.reset(true);
    this.#stage = Needed && new Needed(this.#backstage);
    this.#isMeasured = false;
    if (Needed) return;
    const fail = (error: unknown): void => this.#backstage.reporter.lastingError(error);
    paintedStage.load().then(() => this.invalidate(Change.layout), fail);
  }

  #writeSigma(): void {
    this.#backstage.display.rules?.sigma.set(sigmaDeclarations(this.#host.settings().sigma));
  }

  readonly #surroundingsChanged = (change: Change, passing?: boolean): void => {
    // A host that its child has hidden is never on screen.
    const canWait = passing && !this.#isVisible && this.#style?.child?.box.display !== 'none';
    if (canWait) this.#missed = larger(this.#missed, change);
    else this.invalidate(change);
  };

  readonly #pageRearranged = (): void => {
    if (this.#style && hasOtherBackdrop(this.#element, this.#style)) this.invalidate(Change.style);
  };
}
