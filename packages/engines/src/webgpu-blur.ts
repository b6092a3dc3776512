import { BlurError, BlurRenderer, type RenderOptions } from '@gpu-blur/webgpu';
import type { PooledInput } from '@gpu-blur/webgpu/internal';
import { SharedRenderers } from './shared-renderers.js';

/** Blurs one of an engine's WebGPU textures into another. */
export class WebGpuBlur {
  readonly #renderers = new SharedRenderers((device: GPUDevice) => new BlurRenderer(device));

  /** Records into `encoder` if the engine has one open, and otherwise submits at once. */
  render(
    { device, encoder }: { device: GPUDevice; encoder?: GPUCommandEncoder | null },
    input: PooledInput,
    output: GPUTexture,
    options: RenderOptions,
  ): void {
    const renderer = this.#renderers.for(device);
    try {
      if (encoder) renderer.encode(encoder, input, output, options);
      else renderer.render(input, output, options);
    } catch (error) {
      // Engines skip frames silently while the device is lost, so the blur does too.
      if (!(error instanceof BlurError && error.code === 'context-lost')) throw error;
    }
  }

  dispose(): void {
    this.#renderers.dispose();
  }
}
