import type { Content } from '../content.js';
import type { Media } from '../types.js';

/** Properties by which a box takes its place in the page, with the values at which they do nothing. */
const PLACING = {
  margin: '0px',
  float: 'none',
  position: 'static',
  top: 'auto',
  right: 'auto',
  bottom: 'auto',
  left: 'auto',
};

/**
 * Gives the host the box that its child would have had without it: what places the child moves to the host.
 * The rules live in the shadow root, so the page's own rules for the host still win.
 */
export class HostBox {
  readonly #sheet = new CSSStyleSheet();
  #override: Animation | undefined;

  constructor(root: ShadowRoot) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
  }

  /** `wrapper` is an ancestor of the content that may be hidden for a moment. */
  fit({ kind, media }: Content, wrapper: HTMLElement): void {
    this.#override?.cancel();
    let rules = `display:${kind};`;
    if (kind === 'glass') rules = 'display:block;position:relative;isolation:isolate;';
    // The image made for `src` fills the host, and so has nothing to hand over.
    if (kind === 'media') rules = wrapper.contains(media) ? '' : this.#takeOver(media, wrapper);
    this.#sheet.replaceSync(`:host{${rules}}`);
  }

  #takeOver(media: Media, wrapper: HTMLElement): string {
    // Without a box, computed styles keep their percentages and `auto`.
    wrapper.style.display = 'none';
    const style = getComputedStyle(media);
    const rules = [
      `vertical-align:${style.verticalAlign}`,
      `z-index:${style.zIndex}`,
      `align-self:${style.alignSelf}`,
    ];
    const overrides: Keyframe = {};
    if (!style.display.startsWith('inline')) rules.push('display:block;width:fit-content');
    for (const [name, idle] of Object.entries(PLACING)) {
      const value = style.getPropertyValue(name) || idle;
      if (value === idle) continue;
      // Resets such as `* { margin: 0 }` would otherwise take it away again.
      rules.push(`${name}:${value}${name === 'margin' ? '!important' : ''}`);
      overrides[name === 'float' ? 'cssFloat' : name] = idle;
    }
    for (const name of ['width', 'height', 'max-width', 'max-height']) {
      const value = style.getPropertyValue(name);
      if (!value.includes('%')) continue;
      rules.push(`${name}:${value}`);
      if (value !== '100%') overrides[name.replace(/-./, (dash) => dash[1].toUpperCase())] = '100%';
    }
    wrapper.style.display = '';
    // An animation restyles the child without touching its attributes, and reaches into a <picture>.
    if (Object.keys(overrides).length)
      this.#override = media.animate([overrides, overrides], { fill: 'forwards' });
    return rules.join(';');
  }
}
