import { BlurError, type LenientOptions } from '@gpu-blur/math';
import { show } from '@gpu-blur/math/internal';
import { WebGpuDevice } from '../device/device.js';
import { drawRequest } from './draw-request.js';
import { checkRequest, type Request } from './request.js';
import type { RenderOptions, TextureInput } from './types.js';
import { VersionCache } from './version-cache.js';

const pixelsOf = ({ input }: Request): number => input.width * input.height;

/** `device.lost` keeps its listener for as long as the device lives, so the listener must not hold the renderer. */
function watchLoss(device: GPUDevice): { info?: GPUDeviceLostInfo } {
  const loss: { info?: GPUDeviceLostInfo } = {};
  void device.lost.then((info) => (loss.info = info));
  return loss;
}

/**
 * Blurs textures on your own WebGPU device. Textures are premultiplied. The input needs the usage `TEXTURE_BINDING`.
 * The output needs `RENDER_ATTACHMENT`, and the size of the input or of `resize`; it may be the input itself.
 */
export class BlurRenderer {
  readonly #gpu: GPUDevice;
  readonly #device: WebGpuDevice;
  readonly #cache: VersionCache;
  readonly #loss: { info?: GPUDeviceLostInfo };
  #disposed = false;

  constructor(device: GPUDevice) {
    if (typeof device?.createCommandEncoder !== 'function')
      throw new BlurError('invalid-option', `BlurRenderer needs a GPUDevice, but got ${show(device)}.`);
    this.#gpu = device;
    this.#device = new WebGpuDevice(device);
    this.#cache = new VersionCache(this.#device);
    this.#loss = watchLoss(device);
  }

  /**
   * Records a blur into an encoder that has no open pass, and does not submit it. Any number of blurs may be recorded
   * before a submit. If it throws, it has recorded nothing.
   */
  encode(
    encoder: GPUCommandEncoder,
    input: GPUTexture | TextureInput,
    output: GPUTexture,
    options?: LenientOptions<RenderOptions>,
  ): void {
    if (typeof encoder?.beginRenderPass !== 'function')
      throw new BlurError(
        'invalid-option',
        `encode needs a GPUCommandEncoder first, but got ${show(encoder)}.`,
      );
    this.#record(encoder, this.#check(input, output, options), (used) =>
      this.#device.pending.track(encoder, used),
    );
  }

  /** Records a blur, and submits it. */
  render(
    input: GPUTexture | TextureInput,
    output: GPUTexture,
    options?: LenientOptions<RenderOptions>,
  ): void {
    const request = this.#check(input, output, options);
    const encoder = this.#gpu.createCommandEncoder({ label: 'gpu-blur' });
    this.#record(encoder, request, () => this.#gpu.queue.submit([encoder.finish()]));
  }

  /**
   * Compiles the shaders of this blur in the background, so that its first frame does not stall. It draws nothing.
   * Different sigmas need different shaders, so before an animation, call it for sigmas across the animation's range.
   */
  async compile(
    input: GPUTexture | TextureInput,
    output: GPUTexture,
    options?: LenientOptions<RenderOptions>,
  ): Promise<void> {
    const request = this.#check(input, output, options);
    const compiling = this.#device.batch(
      pixelsOf(request),
      () => drawRequest(this.#device, request),
      (commands) => commands.map(({ program }) => program.compile()),
    );
    await Promise.all(compiling);
  }

  /** Frees all that the renderer made. Blurs that are recorded already can still be submitted. */
  dispose(): void {
    if (!this.#disposed) this.#device.dispose();
    this.#disposed = true;
  }

  #check(
    input: GPUTexture | TextureInput,
    output: GPUTexture,
    options?: LenientOptions<RenderOptions>,
  ): Request {
    if (this.#disposed) throw new BlurError('disposed', 'This BlurRenderer has been disposed.');
    if (this.#loss.info) {
      const { reason, message } = this.#loss.info;
      throw new BlurError(
        'context-lost',
        `The GPUDevice is lost (${message || reason}). Request a new adapter and device, and make a new BlurRenderer.`,
      );
    }
    return checkRequest(input, output, options);
  }

  /** `finish` gets the resources that the commands use, before the pools may delete any of them. */
  #record(encoder: GPUCommandEncoder, request: Request, finish: (used: object[]) => void): void {
    const device = this.#device;
    const { cache, mayChange } = this.#cache.open(request.input, encoder);
    try {
      device.batch(
        pixelsOf(request),
        () => drawRequest(device, request, cache),
        (commands) => finish([...device.encode(encoder, commands), ...(mayChange ? [this.#cache] : [])]),
      );
    } catch (error) {
      if (mayChange) this.#cache.clear();
      throw error;
    }
  }
}
