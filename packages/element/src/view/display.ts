import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import type { Declarations } from '../element/types.js';
import type { LeakGuard } from '../page/leak-guard.js';
import { Overrides } from '../page/overrides.js';
import type { OwnRules } from '../page/sheets.js';
import { boxFor, type HostBox } from '../presentation/host-box.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import { isVideo } from '../snapshot/content.js';
import { isSame } from '../state/same.js';
import type { State } from '../state/types.js';
import { FIRST_VIEW, hostFrost, isHiding, mediaCover, viewOf, type View } from './view.js';

/** How much stronger a CSS blur is made in full screen, where the image is about that much larger. */
const FULL_SCREEN_ENLARGEMENT = 4;

/** Makes the page show a state: in the shadow tree, on the host, and on the image or video. */
export class Display {
  readonly #host: HTMLElement;
  readonly #onChild: Overrides;
  readonly #onHost = new Overrides(() => true);
  readonly #leakGuard: LeakGuard;
  readonly #render: () => void;
  #styled: { style: StyleSnapshot; box: HostBox } | undefined;
  rules: OwnRules | undefined;
  view: View = FIRST_VIEW;

  constructor(host: HTMLElement, leakGuard: LeakGuard, render: () => void) {
    this.#host = host;
    this.#onChild = new Overrides(
      (element) => element.parentNode === host || element.getRootNode() === host.shadowRoot,
    );
    this.#leakGuard = leakGuard;
    this.#render = render;
  }

  /** Reads styles. Call it before `lift`. */
  prepareToLift(): void {
    if (!this.rules) return;
    this.#onChild.prepareToLift(this.rules.child);
    this.#onHost.prepareToLift(this.rules.frost);
  }

  /** Takes our overrides off the page's elements. */
  lift(): void {
    if (!this.rules) return;
    this.#onChild.lift(this.rules.child);
    this.#onHost.lift(this.rules.frost);
  }

  /** For a host that has left the page, and whose children may be used elsewhere. */
  letGo(): void {
    this.prepareToLift();
    this.lift();
    this.#leakGuard.guard(false, false);
    this.#styled = undefined;
  }

  /** Reads styles. Call it while they are lifted. */
  chooseMeans({ subject, content, glass }: StyleSnapshot): void {
    this.#onChild.chooseMeans(content.isOwnImage ? content.media : subject);
    this.#onHost.chooseMeans(glass && this.#host);
  }

  /** The box that keeps the blur of a scrolling host in view would keep its content from getting shorter. */
  shrinkScrollTrack(): void {
    const { placement } = this.view;
    if (!placement?.scrollTrack) return;
    this.view = { ...this.view, placement: { ...placement, scrollTrack: {} } };
    this.#render();
  }

  /** Gives the host its box. `show` has to follow. */
  restyle(style: StyleSnapshot): void {
    this.#styled = { style, box: boxFor(style) };
    this.rules?.host.set(this.#styled.box.host);
  }

  /** Guards the content against what the page may have done to it since. */
  guard(state: State): void {
    const style = this.#styled?.style;
    if (style) this.#leakGuard.guard(isHiding(state, style), style.content.kind !== 'media');
  }

  /** Reads styles, and says whether `show` has to be called again. */
  checkCover(): boolean {
    return this.#onChild.checkCover();
  }

  show(state: State, canvas: HTMLCanvasElement | undefined): void {
    if (!this.#styled || !this.rules) return;
    const { style, box } = this.#styled;
    const media = style.content.kind === 'media' ? style.content.media : undefined;
    const cover: Declarations = media ? mediaCover(state, style, isWebKit()) : {};
    this.#onChild.apply(
      this.rules.child,
      { element: media, declarations: cover },
      { element: style.subject, declarations: box.child },
    );
    this.#onHost.apply(this.rules.frost, { element: this.#host, declarations: hostFrost(state, style) });

    const { coverHolds } = this.#onChild;
    const strongest = Math.max(...state.sigma);
    const fullScreen = style.glass || !strongest ? undefined : this.#leakGuard.fullScreenElement;
    const showsCanvas = state.look === 'painted' && coverHolds && !state.placement?.ignoresPosition;
    this.#leakGuard.coverFullScreen(fullScreen, showsCanvas ? 0 : FULL_SCREEN_ENLARGEMENT * strongest);
    const view = viewOf(state, style, box, { canvas, coverHolds, isFullScreen: !!fullScreen && showsCanvas });
    if (!isSame(view, this.view)) {
      this.view = view;
      this.#render();
    }
    if (view.isFullScreen || isVideo(media)) this.#leakGuard.openFullscreenOverlay();
  }
}
