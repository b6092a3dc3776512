/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import type { LenientOptions } from '@gpu-blur/math';
import { fromNumericText } from '@gpu-blur/math/internal';
import {
  defaultFilterVert,
  Filter,
  GlProgram,
  RendererType,
  TexturePool,
  type BLEND_MODES,
  type FilterOptions,
  type FilterSystem,
  type RenderSurface,
  type Texture,
  type WebGLRenderer,
} from 'pixi.js';
import { checkedOptionsOf, inTexels, needsWebgl2, optionsOf, type EngineOptions } from './options.js';
import fragment from './pixi/copy.glsl';
import { warnIfRegionsMiss } from './pixi/idle-regions.js';
import { glTextureOf } from './pixi/internals.js';
import { mapOf, sourceOf } from './pixi/maps.js';
import { checkQuietly, paddingFor } from './pixi/padding.js';
import { objectIn, watchPlacement } from './pixi/placement.js';
import { TextureBlur } from './texture-blur.js';

export { BlurError } from '@gpu-blur/math';
export type { EngineOptions };

/** Options of {@link GaussianBlurFilter}. Unless they are given, `edge` is `transparent`, and the resolution and antialiasing are the renderer's. */
export interface GaussianBlurFilterOptions
  extends EngineOptions<Texture>, Pick<FilterOptions, 'antialias' | 'blendMode' | 'resolution'> {}

/** Pixi's own properties, as the caller last set them. */
type PixiSettings = LenientOptions<Pick<Filter, 'antialias' | 'resolution' | 'padding' | 'clipToViewport'>>;

const ALL_RENDERERS = ~0;

const refusal = (): Error => needsWebgl2('GaussianBlurFilter', "Give app.init() preference: 'webgl'.");

export interface GaussianBlurFilter extends EngineOptions<Texture> {}

/** A filter for Pixi 8. Each option is a property, which may change on any frame. */
export class GaussianBlurFilter extends Filter {
  readonly #blur = new TextureBlur();

  constructor(options?: LenientOptions<GaussianBlurFilterOptions> | null) {
    const { antialias, blendMode, resolution, ...blurOptions } = options ?? {};
    super({
      glProgram: GlProgram.from({
        vertex: defaultFilterVert,
        fragment,
        name: 'gpu-blur-copy',
        preferredFragmentPrecision: 'highp',
      }),
      // Or else Pixi would skip the filter, and show the sharp picture.
      compatibleRenderers: ALL_RENDERERS,
      antialias: antialias ?? 'inherit',
      blendMode: blendMode ?? 'normal',
    });
    Object.assign(this, checkedOptionsOf(blurOptions));

    // Pixi reads these by itself, before it applies the filter. So each has to follow the options, and take null.
    const { antialias: antialiasing, padding, clipToViewport } = this;
    const given: PixiSettings = { antialias: antialiasing, resolution, padding, clipToViewport };
    const derive = <Name extends keyof PixiSettings>(name: Name, get: () => Filter[Name]): void => {
      Object.defineProperty(this, name, { get, set: (value: PixiSettings[Name]) => (given[name] = value) });
    };
    const clips = (): boolean => given.clipToViewport ?? true;
    derive('antialias', () => given.antialias ?? 'inherit');
    derive('resolution', () => fromNumericText(given.resolution ?? 'inherit') as Filter['resolution']);
    derive('padding', () => Math.max(given.padding ?? 0, paddingFor(this.#options())));
    // Under shapes and maps the whole object is blurred, so `cropToTarget` takes the place of Pixi's clipping.
    derive('clipToViewport', () => clips() && !(this.ramp || this.regions || this.sigmaMap || this.mask));
    watchPlacement(this, () => (clips() ? checkQuietly(this.#options()) : undefined));
  }

  override get blendMode(): BLEND_MODES {
    return super.blendMode;
  }

  override set blendMode(mode: BLEND_MODES | null | undefined) {
    super.blendMode = mode ?? 'normal';
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    const renderer = system.renderer as WebGLRenderer;
    if (renderer.type !== RendererType.WEBGL || renderer.context.webGLVersion !== 2) throw refusal();
    const { resolution } = input.source;
    const used = {
      width: Math.round(input.frame.width * resolution),
      height: Math.round(input.frame.height * resolution),
    };
    const given = this.#options();
    const object = objectIn(system, input);
    const mapBox = {
      x: object.x * resolution,
      y: object.y * resolution,
      width: object.width * resolution,
      height: object.height * resolution,
    };
    const options = {
      ...inTexels(given, mapBox, resolution),
      sigmaMap: mapOf(renderer, given.sigmaMap, 'sigmaMap'),
      mask: mapOf(renderer, given.mask, 'mask'),
    };
    warnIfRegionsMiss(given, object, input.frame);
    const blurred = TexturePool.getSameSizeTexture(input);
    try {
      const source = { ...sourceOf(renderer, input), used, mapBox };
      this.#blur.render(renderer.gl, source, glTextureOf(renderer, blurred), options);
      system.applyFilter(this, blurred, output, clear);
    } finally {
      TexturePool.returnTexture(blurred);
    }
  }

  /**
   * Pixi's canvas renderer asks for this, and skips a filter that has none.
   * @internal
   */
  getCanvasFilterString(): never {
    throw refusal();
  }

  override destroy(destroyPrograms?: boolean): void {
    this.#blur.dispose();
    super.destroy(destroyPrograms);
  }

  #options(): EngineOptions<Texture> {
    return { ...optionsOf<Texture>(this), edge: this.edge ?? 'transparent' };
  }
}
