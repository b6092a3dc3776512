import type { Size } from '@gpu-blur/math';
import type { SizedTexture } from '@gpu-blur/webgl';
import type { Renderer, Texture } from 'three/webgpu';
import type { EngineOptions } from '../options.js';
import { WebGlBlur } from '../webgl-blur.js';
import { WebGpuBlur } from '../webgpu-blur.js';
import { contextOf, deviceOf, nativeTextureOf } from './internals.js';

/** A render target's size may be fractional, but that of its texture on the GPU is rounded down. */
export function sizeOfTarget({ image }: Texture): Size {
  const { width, height } = image as Size;
  return { width: Math.floor(width), height: Math.floor(height) };
}

/** Blurs one render target's texture into another's, on either back end of WebGPURenderer. */
export class TextureBlur {
  readonly #webgl = new WebGlBlur();
  readonly #webgpu = new WebGpuBlur();

  /** The lengths in `options` are in texels. With `linear`, the input holds linear light. */
  render(
    renderer: Renderer,
    input: Texture,
    output: Texture,
    linear: boolean,
    options: EngineOptions<Texture>,
  ): void {
    const convert = <Native>(native: (texture: Texture) => Native): EngineOptions<Native> => ({
      ...options,
      sigmaMap: options.sigmaMap && native(options.sigmaMap),
      mask: options.mask && native(options.mask),
    });
    const device = deviceOf(renderer);
    if (device) {
      const native = (texture: Texture): GPUTexture => nativeTextureOf(renderer, texture) as GPUTexture;
      // three.js has submitted the input by now, and submits what reads the output later.
      this.#webgpu.render({ device }, { texture: native(input), linear }, native(output), convert(native));
    } else {
      const native = (texture: Texture): SizedTexture => ({
        ...sizeOfTarget(texture),
        texture: nativeTextureOf(renderer, texture) as WebGLTexture,
      });
      const source = { ...native(input), flipY: true, linear };
      this.#webgl.render(contextOf(renderer), source, native(output).texture, convert(native));
    }
  }

  dispose(): void {
    this.#webgl.dispose();
    this.#webgpu.dispose();
  }
}
