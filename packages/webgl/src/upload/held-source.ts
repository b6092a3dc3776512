import { RasterCache } from '@gpu-blur/gpu';
import { BlurError } from '@gpu-blur/math';
import type { AlphaForm, Decoded } from '@gpu-blur/sources';
import type { WebGlDevice } from '../device/device.js';
import { confirmFilled } from './upload-check.js';
import { upload, type Uploaded } from './upload.js';

interface GpuCopy extends Uploaded {
  device: WebGlDevice;
  colorSpace?: PredefinedColorSpace;
  cache: RasterCache;
}

/** A reference-counted, decoded source and its copy on the GPU, which is uploaded again after a context loss. */
export class HeldSource {
  readonly #alpha: AlphaForm;
  #decoded: Decoded | undefined;
  #onGpu: GpuCopy | undefined;
  #users = 1;
  /** Undefined when the source could be used at once. */
  readonly decoding: Promise<void> | undefined;
  /** Resolves to the alpha of the latest upload's last pixel, or rejects if that upload was incomplete. */
  confirmation: Promise<number> | undefined;

  constructor(decoded: Decoded | Promise<Decoded>, alpha: AlphaForm) {
    this.#alpha = alpha;
    if (!(decoded instanceof Promise)) {
      this.#decoded = decoded;
      return;
    }
    this.decoding = decoded.then((result) => {
      if (this.#users) this.#decoded = result;
      else result.close?.();
    });
    // A failure is reported to the source's users, and must not be an unhandled rejection if there are none.
    this.decoding.catch(() => {});
  }

  get isReady(): boolean {
    return !!this.#decoded;
  }

  get decoded(): Decoded {
    if (!this.#decoded) throw new BlurError('disposed', 'This image has been disposed.');
    return this.#decoded;
  }

  on(device: WebGlDevice, colorSpace?: PredefinedColorSpace): GpuCopy {
    if (this.#onGpu?.device !== device || this.#onGpu.colorSpace !== colorSpace) {
      this.#unload();
      const uploaded = upload(device, this.decoded, this.#alpha, colorSpace);
      device.pool.keep(uploaded.surface);
      this.#onGpu = { ...uploaded, device, colorSpace, cache: new RasterCache(device.pool) };
      this.confirmation = uploaded.endsBlank ? undefined : this.#confirm(this.#onGpu);
    }
    device.pool.noteUse(this.#onGpu.surface);
    return this.#onGpu;
  }

  /** Adds a user, who must call `release`. A call in flight thus outlives `dispose`. */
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

  #confirm(copy: GpuCopy): Promise<number> {
    const confirmation = confirmFilled(copy.device, copy.surface, this.decoded.name);
    // A broken copy is forgotten, so that the next blur uploads again.
    confirmation.catch(() => this.#onGpu === copy && this.#unload());
    return confirmation;
  }

  #unload(): void {
    this.#onGpu?.cache.clear();
    this.#onGpu?.device.pool.release(this.#onGpu.surface);
    this.#onGpu = undefined;
  }
}
