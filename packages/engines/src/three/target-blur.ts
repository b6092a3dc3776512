import { BlurError, type RenderOptions } from '@gpu-blur/webgl';
import {
  HalfFloatType,
  FloatType,
  UnsignedByteType,
  Vector2,
  WebGLRenderTarget,
  type ColorSpace,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { inTexels, pixelRatioOf, type EngineOptions } from '../options.js';
import { WebGlBlur } from '../webgl-blur.js';
import { Copier } from './copier.js';
import { glTextureOf } from './internals.js';
import { MapReader } from './maps.js';

/** The arguments of one render of a composer's pass. */
interface PassRender {
  renderer: WebGLRenderer;
  input: WebGLRenderTarget;
  /** Null for the screen. */
  output: WebGLRenderTarget | null;
  /** The input holds linear light instead of the screen's colours. */
  isLinear: boolean;
  /** A draw of linear light to the screen applies the renderer's tone mapping. */
  toneMapped: boolean;
}

export function checkRenderer(renderer: WebGLRenderer): void {
  if ('isWebGPURenderer' in renderer)
    throw new BlurError(
      'webgl-unavailable',
      'BlurPass cannot run under WebGPURenderer. Use blurNode from gpu-blur/tsl there, or use THREE.WebGLRenderer.',
    );
}

/** Blurs one render target of three.js into another. */
export class TargetBlur {
  readonly #blur = new WebGlBlur();
  readonly #copier = new Copier();
  readonly #sigmaMap = new MapReader('sigmaMap', this.#copier);
  readonly #mask = new MapReader('mask', this.#copier);
  #scratch: WebGLRenderTarget | undefined;

  render(
    { renderer, input, output, isLinear, toneMapped }: PassRender,
    options: EngineOptions<Texture>,
  ): void {
    const gl = renderer.getContext() as WebGL2RenderingContext;
    // A composer's size can be fractional, but its textures' sizes are rounded down.
    const size = { width: Math.floor(input.width), height: Math.floor(input.height) };
    if (gl.isContextLost() || !size.width || !size.height) return;
    const pixelRatio = pixelRatioOf(
      renderer.getSize(new Vector2()).width,
      renderer.getPixelRatio(),
      input.width,
    );
    const asGamma = isLinear && options.light === 'gamma';
    const blurOptions: RenderOptions = {
      ...inTexels(options, { x: 0, y: 0, ...size }, pixelRatio),
      sigmaMap: this.#sigmaMap.read(renderer, options.sigmaMap, size),
      mask: this.#mask.read(renderer, options.mask, size),
      // Dither belongs in the final copy, where colours are rounded for the screen.
      dither: false,
    };
    const textureOf = (target: WebGLRenderTarget): WebGLTexture => {
      renderer.initRenderTarget(target);
      return glTextureOf(renderer, target.texture) as WebGLTexture;
    };
    const blur = (from: WebGLRenderTarget, to: WebGLRenderTarget): void => {
      const source = { ...size, texture: textureOf(from), flipY: true, linear: isLinear && !asGamma };
      this.#blur.render(gl, source, textureOf(to), blurOptions);
    };
    if (output && !output.samples && !asGamma) return blur(input, output);

    const scratch = this.#scratchLike(input, renderer);
    if (asGamma) this.#copier.draw(renderer, input.texture, scratch, { toSrgb: true });
    blur(asGamma ? scratch : input, scratch);
    const dithering = !output && options.dither;
    const conversion = { toLinear: asGamma, isLinear, toneMapped, dithering };
    this.#copier.draw(renderer, scratch.texture, output, conversion);
  }

  dispose(): void {
    this.#blur.dispose();
    this.#copier.dispose();
    this.#sigmaMap.dispose();
    this.#mask.dispose();
    this.#scratch?.dispose();
    this.#scratch = undefined;
  }

  #scratchLike(
    { width, height, texture }: WebGLRenderTarget,
    { extensions }: WebGLRenderer,
  ): WebGLRenderTarget {
    const rendersHalfFloats = ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'].some((name) =>
      extensions.has(name),
    );
    const type = texture.type === FloatType || !rendersHalfFloats ? texture.type : HalfFloatType;
    const colorSpace = type === UnsignedByteType ? (texture.colorSpace as ColorSpace) : undefined;
    if (this.#scratch?.texture.type !== type) {
      this.#scratch?.dispose();
      this.#scratch = new WebGLRenderTarget(width, height, { type, colorSpace, depthBuffer: false });
    }
    this.#scratch.setSize(width, height);
    return this.#scratch;
  }
}
