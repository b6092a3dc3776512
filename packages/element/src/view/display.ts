import type { Pair } from '@gpu-blur/math/internal';
import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import type { LeakGuard } from '../page/leak-guard.js';
import { ChildOverrides, type Overriding } from '../page/child-overrides.js';
import type { OwnRules } from '../page/sheets.js';
import type { Painting } from '../painters/painter.js';
import { mediaCover, type State } from '../presentation/cover.js';
import { boxFor } from '../presentation/host-box.js';
import type { Presentation } from '../presentation/presentation.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import { isSame } from '../state/same.js';
import { isVideo } from '../snapshot/content.js';
import type { View } from './template.js';

/** How much stronger a CSS blur is made in full screen, where the picture is about that much larger. */
const FULL_SCREEN_ENLARGEMENT = 4;

/** Makes the page show a state: in the shadow tree, on the host, and on the picture. */
export class Display {
  readonly #overrides: ChildOverrides;
  readonly #leakGuard: LeakGuard;
  readonly #render: () => void;
  #style: StyleSnapshot | undefined;
  #placing: Overriding = { declarations: {} };
  #isWithheld = false;
  rules: OwnRules | undefined;
  view: View = {
    kind: 'inline',
    state: 'covered',
    sigma: [6, 6],
    coverHolds: true,
    strut: 0,
    frames: [],
    isFullScreen: false,
  };

  constructor(host: HTMLElement, leakGuard: LeakGuard, render: () => void) {
    this.#overrides = new ChildOverrides(host);
    this.#leakGuard = leakGuard;
    this.#render = render;
  }

  /** Reads styles. Call it before `lift`. */
  prepareToLift(): void {
    if (this.rules) this.#overrides.prepareToLift(this.rules.child);
  }

  /** Takes our overrides off the picture. */
  lift(): void {
    if (this.rules) this.#overrides.lift(this.rules.child);
  }

  /** Reads styles. Call it while they are lifted. */
  chooseMeans({ subject }: StyleSnapshot): void {
    this.#overrides.chooseMeans(subject);
  }

  /**
   * Gives the host its box, and covers what is not painted with the blur that is now wanted. A picture that
   * `isWithheld` is hidden and not blurred. Says whether the content is another than before.
   */
  restyle(style: StyleSnapshot, sigma: Pair, isWithheld: boolean): boolean {
    const { content, child, subject } = style;
    const before = this.#style?.content;
    const box = boxFor(style);
    const isHiding = content.kind !== 'glass' && Math.max(...sigma) > 0;
    const isOther = content.media !== before?.media || content.kind !== before?.kind;
    const { state } = this.view;
    this.#style = style;
    this.#placing = { element: subject, declarations: box.child };
    this.#isWithheld = isWithheld && isHiding;
    // A reset such as `* { margin: 0 }` would otherwise take the child's margins away again.
    this.rules?.host.set(box.host, (name) => name.startsWith('margin'));
    this.#leakGuard.guard(isHiding, content.kind !== 'media');
    this.#update({
      kind: child && box.host.display === 'inline' ? 'text' : content.kind,
      state: isOther || (state === 'sharp' && isHiding) ? 'covered' : state,
      sigma,
      strut: box.strut,
      inner: box.inner,
    });
    return isOther;
  }

  show(state: State, presentation?: Presentation, painting?: Painting): void {
    this.#update({
      state,
      frames: presentation?.frames ?? [],
      window: presentation?.window,
      isRounded: presentation?.isRounded,
      painting,
    });
  }

  /** Moves the painting that is up. */
  place({ frames, window }: Presentation): void {
    this.#update({ frames, window });
  }

  #update(changes: Partial<View>): void {
    const view = { ...this.view, ...changes };
    const { content, child } = this.#style ?? {};
    const strongest = Math.max(...view.sigma);
    const picture = content?.kind === 'media' ? content.media : undefined;
    const look = view.state === 'covered' && this.#isWithheld ? 'blank' : view.state;
    const cover = {
      element: picture,
      declarations: mediaCover(look, strongest, child?.look, {
        isVideo: isVideo(picture),
        inWebKit: isWebKit(),
      }),
    };
    if (this.rules) this.#overrides.apply(this.rules.child, this.#placing, cover);
    view.coverHolds = this.#overrides.coverHolds;

    const fullScreen =
      content?.kind === 'glass' || !strongest ? undefined : this.#leakGuard.fullScreenElement;
    const showsCanvas = view.state === 'painted' && view.coverHolds;
    this.#leakGuard.coverFullScreen(fullScreen, showsCanvas ? 0 : FULL_SCREEN_ENLARGEMENT * strongest);
    view.isFullScreen = !!fullScreen && showsCanvas;
    if (!isSame(view, this.view)) {
      this.view = view;
      this.#render();
    }
    if (view.isFullScreen || isVideo(picture)) this.#leakGuard.openFullScreenOverlay();
  }
}
