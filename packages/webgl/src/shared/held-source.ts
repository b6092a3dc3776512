import { BlurError } from '@gpu-blur/math';
import type { Device } from '../gl/device.js';
import { LayerCache } from '../layer-cache.js';
import type { Alpha, Decoded } from './decode.js';
import { confirmFilled } from './upload-check.js';
import { upload, type Uploaded } from './upload.js';

/** A decoded source and its copy on the GPU, which is made again if the context has been replaced. */
export class HeldSource {
  readonly #alpha: Alpha;
  #decoded: Decoded | undefined;
  #onGpu: (Uploaded & { device: Device; colorSpace?: PredefinedColorSpace; cache: LayerCache }) | undefined;
  #users = 1;
  /** Undefined when the source could be used at once. */
  readonly decoding: Promise<void> | undefined;

  constructor(decoded: Decoded | Promise<Decoded>, alpha: Alpha) {
    this.#alpha = alpha;
    if (!(decoded instanceof Promise)) {
      this.#decoded = decoded;
      return;
    }
    this.decoding = decoded.then((result) => {
      if (this.#users) this.#decoded = result;
      else result.close?.();
    });
    // A failure is reported to whoever uses the source; nobody may.
    this.decoding.catch(() => {});
  }

  get isReady(): boolean {
    return !!this.#decoded;
  }

  get decoded(): Decoded {
    if (!this.#decoded) throw new BlurError('disposed', 'This picture has been disposed.');
    return this.#decoded;
  }

  on(device: Device, colorSpace?: PredefinedColorSpace): Uploaded & { cache: LayerCache } {
    if (this.#onGpu?.device !== device || this.#onGpu.colorSpace !== colorSpace) {
      this.#unload();
      const uploaded = upload(device, this.decoded, this.#alpha, colorSpace);
      device.pool.keep(uploaded.surface);
      this.#onGpu = { ...uploaded, device, colorSpace, cache: new LayerCache(device.pool) };
    }
    device.pool.noteUse(this.#onGpu.surface);
    return this.#onGpu;
  }

  /** Rejects if the copy on the GPU is not whole, and then forgets that copy. */
  async confirmUpload(): Promise<void> {
    if (!this.#onGpu || this.#onGpu.endsBlank) return;
    await confirmFilled(this.#onGpu.device, this.#onGpu.surface, this.decoded.name).catch(
      (error: unknown) => {
        this.#unload();
        throw error;
      },
    );
  }

  /** Adds a user, who must `release` it, so that a call in flight outlives `dispose`. */
  retain(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users > 0) return;
    this.#unload();
    this.#decoded?.close?.();
    this.#decoded = undefined;
  }

  #unload(): void {
    this.#onGpu?.cache.clear();
    this.#onGpu?.device.pool.release(this.#onGpu.surface);
    this.#onGpu = undefined;
  }
}
