import type { BlurEdge, BlurLight, BlurMethod, Ramp, Region } from '@gpu-blur/math';
import { defaultLight } from '@gpu-blur/math/internal/options.js';
import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { BlurCycle } from '../cycle/blur-cycle.js';
import { CheckedValues } from '../settings/checked-values.js';
import { Change } from '../observers/change.js';
import { awaitReact } from '../page/react.js';
import { resolveLengths } from '../page/ruler.js';
import { Reporter } from './reporter.js';
import { shownChildren } from '../snapshot/content.js';
import { styles } from '../view/styles.js';
import { template } from '../view/template.js';
import type { BlurBackend, BlurMap, Settings } from './types.js';

/** A change to one of these may change what the content is. */
const CONTENT_PROPERTIES = ['src', 'backdrop', 'crossOrigin'] as const;

const SWITCHES = ['dither', 'spill', 'live'];

const ALIASES: Record<string, string> = {
  sigmamap: 'sigma-map',
  colorspace: 'color-space',
  blocksize: 'block-size',
};

const always = (): boolean => true;

/**
 * Blurs the image, video or canvas inside it with a true Gaussian. Any other content gets CSS `blur()`.
 *
 * @tag gpu-blur
 * @attr {string} sigmamap - The same as `sigma-map`, as a server renders the prop `sigmaMap`.
 * @attr {string} colorspace - The same as `color-space`, as a server renders the prop `colorSpace`.
 * @attr {string} blocksize - The same as `block-size`, as a server renders the prop `blockSize`.
 * @slot - One `img`, `picture`, `video` or `canvas`; or any HTML. With `backdrop`, content that stays sharp.
 * @fires {Event} blur-render - After it has painted. Bubbles, and is composed.
 * @fires {CustomEvent<BlurError>} blur-error - A value or a source is bad; `detail` is the `BlurError`. Bubbles, and is composed.
 * @cssprop --gpu-blur-sigma - One or two lengths. Overrides `sigma`, and can be animated.
 */
export class GpuBlur extends LitElement {
  /** @internal */
  static override styles = styles;

  /** @internal */
  static override properties = {
    sigma: { hasChanged: always },
    method: {},
    edge: {},
    light: {},
    passes: {},
    radius: {},
    angle: {},
    highlights: {},
    center: { hasChanged: always },
    blockSize: { attribute: 'block-size', hasChanged: always },
    ramp: {},
    regions: { hasChanged: always },
    colorSpace: { attribute: 'color-space' },
    cover: {},
    src: {},
    alt: {},
    crossOrigin: { attribute: 'crossorigin' },
    backdrop: { converter: (text: string | null) => (text?.trim() === '' ? true : text) },
    sigmaMap: { attribute: 'sigma-map', hasChanged: always },
    mask: { hasChanged: always },
    dither: { type: Boolean },
    spill: { type: Boolean },
    live: { type: Boolean },
  };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(ALIASES)];
  }

  /** The address of an image to show while there are no children. */
  declare src: string | undefined;

  /** The alt text of that image. */
  declare alt: string | undefined;

  /** How to fetch that image from another origin, as on `img`. */
  declare crossOrigin: string | undefined;

  /** An image, or its address, whose premultiplied red scales sigma. Set it again when its pixels change. */
  declare sigmaMap: BlurMap | undefined;

  /** An image, or its address, that is white on the subject to keep sharp. Set it again when its pixels change. */
  declare mask: BlurMap | undefined;

  /** Adds fixed noise of under half a level, so that slow gradients show no bands. */
  declare dither: boolean;

  /** Lets the blur spread past the box and fade out, as CSS `blur()` does. */
  declare spill: boolean;

  /** Reads the source again on every frame, for a canvas that keeps changing. */
  declare live: boolean;

  readonly #values = new CheckedValues(() => this.requestUpdate('regions', null));
  readonly #reporter = new Reporter(this);
  readonly #cycle: BlurCycle = new BlurCycle(
    this,
    {
      settings: () => this.#settings(),
      styles: () => (this.constructor as typeof LitElement).elementStyles,
      render: () => this.#renderNow(),
    },
    this.#reporter,
  );

  constructor() {
    super();
    this.dither = false;
    this.spill = false;
    this.live = false;
    if (this.isConnected || this.ownerDocument?.readyState === 'loading') awaitReact(this, this.#reporter);
  }

  /** Standard deviation in CSS pixels: one length, or two for x and y. Text may have any CSS unit. Default 6. */
  get sigma(): number | readonly [x: number, y: number] {
    const { sigma } = this.#values.given;
    return typeof sigma === 'string' ? resolveLengths(this, sigma) : sigma;
  }
  set sigma(value: number | readonly [x: number, y: number] | string | null | undefined) {
    this.#values.set('sigma', value);
  }

  /** `gaussian` (default), `separable`, `box`, `mipmap`, `mean`, `lens`, `zoom`, `spin` or `pixelate`. */
  get method(): BlurMethod {
    return this.#values.given.method;
  }
  set method(value: BlurMethod | null | undefined) {
    this.#values.set('method', value);
  }

  /** How the image continues past its borders: `mirror` (default), `clamp`, `repeat` or `transparent`. */
  get edge(): BlurEdge {
    return this.#values.given.edge;
  }
  set edge(value: BlurEdge | null | undefined) {
    this.#values.set('edge', value);
  }

  /** `gamma` blurs the stored values, as CSS does; `linear` blurs the light. Default `gamma`, except for `lens`. */
  get light(): BlurLight {
    return this.#values.given.light ?? defaultLight(this.method);
  }
  set light(value: BlurLight | null | undefined) {
    this.#values.set('light', value);
  }

  /** For `box`: how many boxes, 1 to 6. Default 3. */
  get passes(): number | undefined {
    return this.#values.given.passes;
  }
  set passes(value: number | string | null | undefined) {
    this.#values.set('passes', value);
  }

  /** For `box` and `lens`: the radius of each box, or of the disc, in CSS pixels. Takes the place of `sigma`. */
  get radius(): number | readonly [x: number, y: number] | undefined {
    return this.#values.given.radius;
  }
  set radius(value: number | readonly [x: number, y: number] | string | null | undefined) {
    this.#values.set('radius', value);
  }

  /** For `gaussian`: turns the x axis of `sigma` clockwise. A number is in degrees, and text may be any CSS angle. */
  get angle(): number | undefined {
    return this.#values.given.angle;
  }
  set angle(value: number | string | null | undefined) {
    this.#values.set('angle', value);
  }

  /** For `lens`, from 0 to 1: brightens what is near white, so that lamps become discs. */
  get highlights(): number | undefined {
    return this.#values.given.highlights;
  }
  set highlights(value: number | string | null | undefined) {
    this.#values.set('highlights', value);
  }

  /** For `zoom` and `spin`: a CSS position in the box, such as `50% 40%`. Default the middle. */
  get center(): string | readonly [x: number, y: number] | undefined {
    return this.#values.given.center;
  }
  set center(value: string | readonly [x: number, y: number] | null | undefined) {
    this.#values.set('center', value);
  }

  /** For `pixelate`: the side of each block in whole CSS pixels. Takes the place of `sigma`. */
  get blockSize(): number | readonly [x: number, y: number] | undefined {
    return this.#values.given.blockSize;
  }
  set blockSize(value: number | readonly [x: number, y: number] | string | null | undefined) {
    this.#values.set('blockSize', value);
  }

  /** Scales sigma along a gradient over the box, such as `linear-gradient(to bottom, 1, 0)`. */
  get ramp(): string | Ramp | undefined {
    return this.#values.given.ramp;
  }
  set ramp(value: string | Ramp | null | undefined) {
    this.#values.set('ramp', value);
  }

  /** Blurs only inside these shapes of the box, such as `circle(40px at 30% 20%)`. */
  get regions(): string | readonly Region[] | undefined {
    return this.#values.given.regions;
  }
  set regions(value: string | readonly Region[] | null | undefined) {
    this.#values.set('regions', value);
  }

  /** `srgb` (default), or `display-p3` to keep the colours of a wide-gamut image. */
  get colorSpace(): PredefinedColorSpace {
    return this.#values.given.colorSpace;
  }
  set colorSpace(value: PredefinedColorSpace | null | undefined) {
    this.#values.set('colorSpace', value);
  }

  /** `blur` (default) hides the content until it is painted. `none` is for a blur that hides nothing. */
  get cover(): 'blur' | 'none' {
    return this.#values.given.cover;
  }
  set cover(value: 'blur' | 'none' | null | undefined) {
    this.#values.set('cover', value);
  }

  /**
   * Makes frosted glass, whose children stay sharp. With no value, or `true`, it blurs whatever lies behind the
   * box. Given an image, video or canvas, or its id, it shows the true Gaussian of that.
   */
  get backdrop(): string | Element | undefined {
    return this.#values.given.backdrop;
  }
  set backdrop(value: string | Element | boolean | null | undefined) {
    this.#values.set('backdrop', value);
  }

  /** What is blurring the content. It is `css` until the first paint. */
  get backend(): BlurBackend {
    return this.#cycle.backend;
  }

  /** Reads the source again. Call it after drawing on a canvas. Settles when that is done, and never rejects. */
  redraw(): Promise<void> {
    // The caller may have changed a shape in place.
    for (const name of ['ramp', 'regions'] as const)
      if (typeof this[name] === 'object') this.#values.set(name, this[name]);
    return this.#cycle.redraw();
  }

  /**
   * Vue clears a property by writing 0 or '' and then removing an attribute that was never there. What it wrote is
   * not meant, and for a number or `crossOrigin` would mean something.
   * @internal
   */
  override removeAttribute(name: string): void {
    if (this.#values.withdrawZero(name)) Reflect.set(this, name, undefined);
    if (/^cross-?origin$/i.test(name) && this.crossOrigin === '') this.crossOrigin = undefined;
    super.removeAttribute(name);
  }

  /**
   * Firefox gives no other sign that a script is animating sigma.
   * @internal
   */
  override animate(...parameters: Parameters<Element['animate']>): Animation {
    this.#cycle.invalidate(Change.layout);
    return super.animate(...parameters);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#cycle.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cycle.disconnect();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(ALIASES[name] ?? name, before, value);
    if (SWITCHES.includes(name) && /^\s*(false|no|off|0)\s*$/i.test(value ?? ''))
      this.#reporter.warn(
        `${name}="${value}" turns ${name} on, as any value does. Leave the attribute out to turn it off.`,
      );
  }

  /**
   * The cycle adopts the styles, since it has to do so again in each document.
   * @internal
   */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { src, alt, crossOrigin } = this;
    return template(
      this.#cycle.view,
      src && !shownChildren(this).length ? { src, alt, crossOrigin } : undefined,
    );
  }

  /** @internal */
  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('sigmaMap') || changed.has('mask')) this.#cycle.mapsChanged();
    if (changed.size)
      this.#cycle.invalidate(
        CONTENT_PROPERTIES.some((name) => changed.has(name)) ? Change.style : Change.layout,
        true,
      );
    // Later, so that a listener which is added on the caller's next line still hears of them.
    for (const error of this.#values.takeErrors()) queueMicrotask(() => this.#reporter.error(error));
  }

  #renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #settings(): Settings {
    const { src, alt, crossOrigin, sigmaMap, mask, dither, spill, live } = this;
    return {
      ...this.#values.inForce,
      isChecking: this.#values.isChecking,
      src,
      alt,
      crossOrigin,
      sigmaMap,
      mask,
      dither: !!dither,
      spill: !!spill,
      live: !!live,
    };
  }
}
