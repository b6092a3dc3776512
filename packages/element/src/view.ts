import type { Size } from '@gpu-blur/math';
import type { Content } from './content.js';
import { resolveLength, setBox, splitValues } from './geometry.js';
import { createContext, discard } from './painting/stage.js';
import type { Box } from './types.js';

/** What an image draws around its pixels. The frame takes these over, since the image itself is hidden. */
const DECORATIONS = ['border-width', 'border-style', 'border-color', 'box-shadow', 'background-color'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map(
  (corner) => `border-${corner}-radius`,
);

function part(id: string, ...children: Node[]): HTMLElement {
  const element = Object.assign(document.createElement('div'), { id });
  element.append(...children);
  return element;
}

/** The corner radii of the first of these styles that has any. */
export function cornerRadii({ width, height }: Size, ...styles: CSSStyleDeclaration[]): DOMPointInit[] {
  const style = styles.find(isRounded);
  return CORNERS.map((corner) => {
    const [x = '', y = x] = splitValues(style?.getPropertyValue(corner) ?? '');
    return { x: resolveLength(x, width), y: resolveLength(y, height) };
  });
}

function isRounded(style: CSSStyleDeclaration): boolean {
  return CORNERS.some((corner) => style.getPropertyValue(corner) !== '0px');
}

/** The shadow tree. Styles are set through the CSSOM, which a strict content security policy allows. */
export class View {
  readonly content = part('content', document.createElement('slot'));
  readonly #window = part('window');
  readonly #frame = part('frame', this.#window);
  readonly #root = part('root', this.content, this.#frame, part('tint'), part('sentinel'));
  #image: HTMLImageElement | undefined;
  readonly #restored: () => void;
  #context: CanvasRenderingContext2D | undefined;
  #colorSpace: PredefinedColorSpace | undefined;

  /** `restored` is called when the browser has dropped the canvas's pixels. */
  constructor(shadow: ShadowRoot, restored: () => void) {
    this.#frame.setAttribute('aria-hidden', 'true');
    shadow.append(this.#root);
    this.#restored = restored;
  }

  get painted(): boolean {
    return this.#root.classList.contains('painted');
  }

  /** Shows an image of the element's own with these attributes, or none. */
  setImage(
    attributes?: Record<'crossorigin' | 'alt' | 'src', string | undefined>,
  ): HTMLImageElement | undefined {
    if (!attributes) {
      this.#image?.remove();
      return (this.#image = undefined);
    }
    const image = (this.#image ??= this.content.appendChild(new Image()));
    for (const [name, value] of Object.entries(attributes)) {
      // Setting src to the same value would load it again.
      if (typeof value !== 'string') image.removeAttribute(name);
      else if (image.getAttribute(name) !== value) image.setAttribute(name, value);
    }
    return image;
  }

  setKind(kind: Content['kind']): void {
    if (this.#root.classList.contains(kind)) return;
    this.#root.className = kind;
    this.#frame.style.cssText = '';
  }

  /** Sets the CSS blur. A canvas that was painted with less than this is topped up until it is painted again. */
  setFallback(sigma: number, paintedSigma: number): void {
    this.#root.style.setProperty('--fallback', `${sigma}px`);
    // With no blur painted the content itself is the better picture, and the CSS blur covers any rise.
    this.#root.classList.toggle('bare', paintedSigma === 0);
    const missing = Math.sqrt(sigma ** 2 - paintedSigma ** 2);
    this.#window.style.filter = missing > paintedSigma ? `blur(${missing}px)` : '';
  }

  context(colorSpace: PredefinedColorSpace): CanvasRenderingContext2D {
    if (this.#context && this.#colorSpace === colorSpace) return this.#context;
    this.showFallback();
    this.#context = createContext({ width: 1, height: 1 }, colorSpace);
    this.#colorSpace = colorSpace;
    Object.assign(this.#context.canvas, { oncontextrestored: this.#restored });
    this.#window.replaceChildren(this.#context.canvas);
    return this.#context;
  }

  /** Gives the frame the size and the look of the element that it stands in for. */
  frameLike(style: CSSStyleDeclaration, { width, height }: Size, spill: boolean): void {
    const frame = this.#frame.style;
    Object.assign(frame, { width: `${width}px`, height: `${height}px` });
    for (const name of DECORATIONS) frame.setProperty(name, style.getPropertyValue(name));
    for (const name of CORNERS) frame.setProperty(name, isRounded(style) ? style.getPropertyValue(name) : '');
    this.#root.classList.toggle('spill', spill);
  }

  /** `area` is measured from inside the frame's border. */
  placeWindow(area: Box): void {
    setBox(this.#window, area);
  }

  showCanvas(placement: Box): void {
    if (this.#context) setBox(this.#context.canvas, placement, '%');
    this.#root.classList.add('painted');
  }

  showFallback(): void {
    this.#root.classList.remove('painted');
  }

  freeCanvas(): void {
    this.showFallback();
    if (this.#context) discard(this.#context.canvas);
  }
}
