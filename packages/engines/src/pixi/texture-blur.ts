import { BlurError } from '@gpu-blur/math';
import { invalidOption, type Box } from '@gpu-blur/math/internal';
import type { SizedTexture } from '@gpu-blur/webgl';
import { RendererType, type Renderer, type Texture, type WebGLRenderer, type WebGPURenderer } from 'pixi.js';
import type { EngineOptions } from '../options.js';
import { WebGlBlur } from '../webgl-blur.js';
import { WebGpuBlur } from '../webgpu-blur.js';
import { glTextureOf, gpuTextureOf, interruptRenderPass } from './internals.js';

/** The part of a pooled texture to blur, and the box that the maps cover. Both are in texels. */
interface Input {
  texture: Texture;
  used: Box;
  mapBox: Box;
}

export function checkMap(map: Texture | undefined, name: string): void {
  if (map === undefined) return;
  if (!map?.isTexture || !map.source) throw invalidOption(name, map, 'a Texture of Pixi');
  if (map.frame.width !== map.source.width || map.frame.height !== map.source.height)
    throw new BlurError('invalid-option', `${name} must be a whole texture, but is a frame of a larger one.`);
}

export function unsupportedRenderer(): BlurError {
  return new BlurError(
    'webgl-unavailable',
    "GaussianBlurFilter needs WebGL2 or WebGPU, and cannot run on WebGL1 or a 2D canvas. Give app.init() preference: 'webgl'.",
  );
}

export const isWebGpu = (renderer: Renderer): renderer is WebGPURenderer =>
  renderer.type === RendererType.WEBGPU;

export function checkRenderer(renderer: Renderer): void {
  if (!isWebGpu(renderer) && (renderer as WebGLRenderer).context?.webGLVersion !== 2)
    throw unsupportedRenderer();
}

/** Blurs part of one of Pixi's textures into the corner of another, under either of Pixi's GPU renderers. */
export class TextureBlur {
  readonly #webgl = new WebGlBlur();
  readonly #webgpu = new WebGpuBlur();

  /** The lengths in `options` are in texels. */
  render(renderer: Renderer, input: Input, output: Texture, options: EngineOptions<Texture>): void {
    const convert = <Native>(native: (texture: Texture) => Native): EngineOptions<Native> => ({
      ...options,
      sigmaMap: options.sigmaMap && native(options.sigmaMap),
      mask: options.mask && native(options.mask),
    });
    if (isWebGpu(renderer)) {
      const native = (texture: Texture): GPUTexture => gpuTextureOf(renderer, texture);
      const queue = { device: renderer.gpu.device, encoder: interruptRenderPass(renderer) };
      this.#webgpu.render(
        queue,
        { ...input, texture: native(input.texture) },
        native(output),
        convert(native),
      );
    } else {
      const webgl = renderer as WebGLRenderer;
      const native = (texture: Texture): SizedTexture => ({
        texture: glTextureOf(webgl, texture),
        width: texture.source.pixelWidth,
        height: texture.source.pixelHeight,
      });
      this.#webgl.render(
        webgl.gl,
        { ...input, ...native(input.texture) },
        native(output).texture,
        convert(native),
      );
    }
  }

  dispose(): void {
    this.#webgl.dispose();
    this.#webgpu.dispose();
  }
}
