import type { Pair } from '@gpu-blur/math/internal';
import type { Escapes } from './page/escapes.js';
import { Outfit } from './page/outfit.js';
import type { OwnRules } from './page/sheets.js';
import type { Painting } from './painters/painter.js';
import { pictureCover, type State } from './presentation/cover.js';
import { hostBoxFor, type HostBox } from './presentation/host-box.js';
import type { Presentation } from './presentation/presentation.js';
import type { StyleSnapshot } from './presentation/snapshot.js';
import { isSame } from './same.js';
import { isVideo } from './snapshot/content.js';
import type { View } from './template.js';
import type { Declarations } from './types.js';
import { hasShapes } from './values.js';

/** How much stronger a CSS blur is made in full screen, where its size in the page is no longer known. */
const FULL_SCREEN_ENLARGEMENT = 4;

function boxOf({ content: { kind }, settings, child }: StyleSnapshot): HostBox {
  if (child) return hostBoxFor(child);
  // Layers need one box to lie in, which lines of text are not.
  const mayLayer = hasShapes(settings);
  const hosts: Record<typeof kind, Declarations> = {
    picture: {},
    glass: { display: 'block', position: 'relative', isolation: 'isolate' },
    block: mayLayer ? { display: 'block', position: 'relative' } : { display: 'block' },
    inline: mayLayer ? { position: 'relative' } : { display: 'inline' },
  };
  return { host: hosts[kind], child: {}, strut: 0 };
}

/** Makes the page show a state: in the shadow tree, on the host, and on the picture. */
export class Display {
  readonly #outfit = new Outfit();
  readonly #escapes: Escapes;
  readonly #render: () => void;
  #style: StyleSnapshot | undefined;
  view: View = { kind: 'inline', state: 'covered', sigma: [6, 6], coverHolds: true, strut: 0, frames: [], isFullScreen: false };

  constructor(escapes: Escapes, render: () => void) {
    this.#escapes = escapes;
    this.#render = render;
  }

  lift(rules: OwnRules | undefined): void {
    this.#outfit.lift(rules);
  }

  /** Gives the host its box, and covers what is not painted with the blur that is now wanted. Says whether the content is another. */
  restyle(style: StyleSnapshot, sigma: Pair, own: { rules: OwnRules; subject?: HTMLElement; wrapper: HTMLElement }): boolean {
    const { content, child } = style;
    const before = this.#style?.content;
    this.#style = style;
    const box = boxOf(style);
    this.#outfit.place(own.rules, box, own.subject, child?.box, own.wrapper);
    const isHiding = content.kind !== 'glass' && Math.max(...sigma) > 0;
    this.#escapes.guard(isHiding, content.kind !== 'picture');
    const isOther = content.media !== before?.media || content.kind !== before?.kind;
    const { state } = this.view;
    this.#update({
      kind: child && box.host.display === 'inline' ? 'text' : content.kind,
      state: isOther || (state === 'sharp' && isHiding) ? 'covered' : state,
      sigma,
      strut: box.strut,
    });
    return isOther;
  }

  show(state: State, presentation?: Presentation, painting?: Painting): void {
    this.#update({ state, frames: presentation?.frames ?? [], window: presentation?.window, painting });
  }

  /** Moves the painting that is up. */
  place({ frames, window }: Presentation): void {
    this.#update({ frames, window });
  }

  #update(changes: Partial<View>): void {
    const view = { ...this.view, ...changes };
    const { content, child } = this.#style ?? {};
    const strongest = Math.max(...view.sigma);
    const picture = content?.kind === 'picture' ? content.media : undefined;
    this.#outfit.cover(picture, picture ? pictureCover(view.state, strongest, child?.look.filter ?? 'none', isVideo(picture)) : {});
    view.coverHolds = this.#outfit.coverHolds;

    const fullScreen = content?.kind === 'glass' || !strongest ? undefined : this.#escapes.fullScreenElement;
    const showsCanvas = view.state === 'painted' && view.coverHolds;
    this.#escapes.coverFullScreen(fullScreen, showsCanvas ? 0 : FULL_SCREEN_ENLARGEMENT * strongest);
    view.isFullScreen = !!fullScreen && showsCanvas;
    if (isSame(view, this.view)) return;
    this.view = view;
    this.#render();
  }
}
