/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import type { LenientOptions } from '@gpu-blur/math';
import { areaOf, fromNumericText, type Box } from '@gpu-blur/math/internal';
import {
  defaultFilterVert,
  Filter,
  GlProgram,
  GpuProgram,
  TexturePool,
  UniformGroup,
  type BLEND_MODES,
  type FilterOptions,
  type FilterSystem,
  type RenderSurface,
  type Texture,
} from 'pixi.js';
import { checkedOptionsOf, inTexels, optionsOf, type EngineOptions } from './options.js';
import fragment from './pixi/copy.glsl';
import wgsl from './pixi/copy.wgsl';
import { warnIfRegionsMiss } from './pixi/idle-regions.js';
import { abandonFrame, snapshotOf } from './pixi/internals.js';
import { glowFor, hasShapesOrMaps, marginFor } from './pixi/padding.js';
import { placementIn } from './pixi/placement.js';
import { checkMap, checkRenderer, isWebGpu, TextureBlur, unsupportedRenderer } from './pixi/texture-blur.js';

export { BlurError } from '@gpu-blur/math';
export type { EngineOptions };

/** Options of {@link GaussianBlurFilter}. Unless they are given, `edge` is `transparent`, and the resolution and antialiasing are the renderer's. */
export interface GaussianBlurFilterOptions
  extends EngineOptions<Texture>, Pick<FilterOptions, 'antialias' | 'blendMode' | 'resolution'> {}

/** Pixi's own filter properties, as the caller last set them. */
type PixiSettings = LenientOptions<Pick<Filter, 'antialias' | 'resolution' | 'padding' | 'clipToViewport'>>;

const ALL_RENDERERS = ~0;

function scaled({ x, y, width, height }: Box, scale: number): Box {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

function rounded({ x, y, width, height }: Box): Box {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

export interface GaussianBlurFilter extends EngineOptions<Texture> {}

/** A filter for Pixi 8, under WebGL2 or WebGPU. Each option is a property, which may change on any frame. */
export class GaussianBlurFilter extends Filter {
  readonly #blur = new TextureBlur();
  readonly #placement: UniformGroup;
  #isInCache = false;

  constructor(options?: GaussianBlurFilterOptions) {
    const { antialias, blendMode, resolution, ...blurOptions } = options ?? {};
    const placement = new UniformGroup({ uBlurred: { value: new Float32Array(4), type: 'vec4<f32>' } });
    super({
      gpuProgram: GpuProgram.from({
        name: 'gpu-blur-copy',
        vertex: { source: wgsl, entryPoint: 'vertexMain' },
        fragment: { source: wgsl, entryPoint: 'fragmentMain' },
      }),
      glProgram: GlProgram.from({
        vertex: defaultFilterVert,
        fragment,
        name: 'gpu-blur-copy',
        preferredFragmentPrecision: 'highp',
      }),
      resources: { placement },
      // Pixi would silently skip an incompatible filter and show the sharp image, so claim all renderers and throw later.
      compatibleRenderers: ALL_RENDERERS,
      antialias: antialias ?? 'inherit',
      blendMode: blendMode ?? 'normal',
    });
    this.#placement = placement;
    Object.assign(this, checkedOptionsOf(blurOptions));

    // Pixi reads these properties before it calls `apply`, so they are getters that follow the options and accept null.
    const { antialias: antialiasing, padding, clipToViewport } = this;
    const given: PixiSettings = { antialias: antialiasing, resolution, padding, clipToViewport };
    const derive = <Name extends keyof PixiSettings>(name: Name, get: () => Filter[Name]): void => {
      Object.defineProperty(this, name, { get, set: (value: PixiSettings[Name]) => (given[name] = value) });
    };
    derive('antialias', () => given.antialias ?? 'inherit');
    derive('resolution', () => fromNumericText(given.resolution ?? 'inherit') as Filter['resolution']);
    derive(
      'padding',
      () => Math.max(given.padding ?? 0, glowFor(this.#options())) + marginFor(this.#options()),
    );
    // A `repeat` edge reads the far side of the object, which no margin includes. Pixi also clips to the screen's
    // size when it draws into a cached texture, although the whole texture may be shown.
    derive(
      'clipToViewport',
      () =>
        (given.clipToViewport ?? true) &&
        !(hasShapesOrMaps(this) && (this.edge === 'repeat' || this.#isInCache)),
    );
  }

  override get blendMode(): BLEND_MODES {
    return super.blendMode;
  }

  override set blendMode(mode: BLEND_MODES | null | undefined) {
    super.blendMode = mode ?? 'normal';
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    checkRenderer(system.renderer);
    try {
      this.#apply(system, input, output, clear);
    } catch (error) {
      if (isWebGpu(system.renderer)) abandonFrame(system.renderer);
      throw error;
    }
  }

  #apply(system: FilterSystem, input: Texture, output: RenderSurface, clear: boolean): void {
    const { renderer } = system;
    const { resolution } = input.source;
    const given = this.#options();
    const { object, content, cache } = placementIn(system, input, (filter) =>
      #options in filter ? marginFor(filter.#options()) : 0,
    );
    if (cache && !this.#isInCache && hasShapesOrMaps(given)) cache.updateCacheTexture();
    this.#isInCache = !!cache;
    const used = rounded(scaled(content, resolution));
    const mapBox = scaled({ ...object, x: object.x - content.x, y: object.y - content.y }, resolution);
    const { sigmaMap, mask } = given;
    const options = { ...inTexels(given, mapBox, resolution), sigmaMap, mask };
    checkMap(sigmaMap, 'sigmaMap');
    checkMap(mask, 'mask');
    warnIfRegionsMiss(given, object, input.frame);
    const blurred = TexturePool.getSameSizeTexture(input);
    try {
      if (areaOf(used)) this.#blur.render(renderer, { texture: input, used, mapBox }, blurred, options);
      const placement = this.#placement;
      (placement.uniforms.uBlurred as Float32Array).set([used.x, used.y, used.width, used.height]);
      if (isWebGpu(renderer)) this.resources.placement = snapshotOf(renderer, placement);
      system.applyFilter(this, blurred, output, clear);
    } finally {
      this.resources.placement = this.#placement;
      TexturePool.returnTexture(blurred);
    }
  }

  /**
   * Pixi's canvas renderer calls this method, and would silently skip a filter that lacked it.
   * @internal
   */
  getCanvasFilterString(): never {
    throw unsupportedRenderer();
  }

  override destroy(destroyPrograms?: boolean): void {
    this.#blur.dispose();
    super.destroy(destroyPrograms);
  }

  #options(): EngineOptions<Texture> {
    return { ...optionsOf<Texture>(this), edge: this.edge ?? 'transparent' };
  }
}
