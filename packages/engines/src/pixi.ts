/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import {
  defaultFilterVert,
  Filter,
  GlProgram,
  RendererType,
  TexturePool,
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

const ALL_RENDERERS = ~0;

const refusal = (): Error => needsWebgl2('GaussianBlurFilter', "Give app.init() preference: 'webgl'.");

export interface GaussianBlurFilter extends EngineOptions<Texture> {}

/** A filter for Pixi 8. Each option is a property, which may change on any frame. */
export class GaussianBlurFilter extends Filter {
  readonly #blur = new TextureBlur();

  constructor(options: GaussianBlurFilterOptions = {}) {
    const { antialias = 'inherit', blendMode = 'normal', resolution = 'inherit', ...blurOptions } = options;
    super({
      glProgram: GlProgram.from({
        vertex: defaultFilterVert,
        fragment,
        name: 'gpu-blur-copy',
        preferredFragmentPrecision: 'highp',
      }),
      // Or else Pixi would skip the filter, and show the sharp picture.
      compatibleRenderers: ALL_RENDERERS,
      antialias,
      blendMode,
      resolution,
    });
    Object.assign(this, checkedOptionsOf(blurOptions));

    // Pixi reads these before it applies the filter, so they have to follow the options by themselves.
    let { padding, clipToViewport } = this;
    Object.defineProperties(this, {
      padding: {
        get: () => Math.max(padding, paddingFor(this.#options())),
        set: (least: number) => (padding = least),
      },
      clipToViewport: {
        // Under shapes and maps the whole object is blurred, so `cropToTarget` takes the place of this.
        get: () => clipToViewport && !(this.ramp || this.regions || this.sigmaMap || this.mask),
        set: (clips: boolean) => (clipToViewport = clips),
      },
    });
    watchPlacement(this, () => (clipToViewport ? checkQuietly(this.#options()) : undefined));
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
    return { ...optionsOf(this), edge: this.edge ?? 'transparent' };
  }
}
