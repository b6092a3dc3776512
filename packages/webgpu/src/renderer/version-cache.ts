import { RasterCache, type Rasters } from '@gpu-blur/gpu';
import type { WebGpuDevice } from '../device/device.js';
import type { TextureInput } from './types.js';

/**
 * Keeps the downsamples of one version of one texture. The caller may submit encoders in any order, or never, so the
 * cache changes only while no encoder is pending, and is read only by commands that must run after that change.
 */
export class VersionCache {
  readonly #device: WebGpuDevice;
  readonly #rasters: RasterCache;
  readonly #readOnly: Rasters;
  #input: TextureInput | undefined;

  constructor(device: WebGpuDevice) {
    this.#device = device;
    this.#rasters = new RasterCache(device.pool);
    this.#readOnly = { get: (key) => this.#rasters.get(key), set() {}, keepOnlyChainOf() {} };
  }

  /** The cache for a blur that goes into `encoder`. If the blur `mayChange` it, track this object with the encoder. */
  open(input: TextureInput, encoder: GPUCommandEncoder): { cache?: Rasters; mayChange?: boolean } {
    if (input.version === undefined) return {};
    const { pending } = this.#device;
    const isSame = (['texture', 'version', 'linear'] as const).every(
      (name) => input[name] === this.#input?.[name],
    );
    if (pending.isIdle) {
      if (!isSame) this.#rasters.clear();
      this.#input = input;
      return { cache: this.#rasters, mayChange: true };
    }
    void pending.check();
    return isSame && !pending.uses(this, encoder) ? { cache: this.#readOnly } : {};
  }

  /** For a blur that failed after it had added rasters, which were then never drawn. */
  clear(): void {
    this.#rasters.clear();
  }
}
