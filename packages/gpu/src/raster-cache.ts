import type { SurfacePool } from './pool.js';
import type { Surface } from './surface.js';

/** What a run of a plan needs of a cache. */
export type Rasters = Pick<RasterCache, 'get' | 'set' | 'keepOnlyChainOf'>;

/** The rasters of one image that do not depend on sigma: the converted image and its downsamples. */
export class RasterCache {
  readonly #pool: SurfacePool;
  readonly #rasters = new Map<string, Surface>();

  constructor(pool: SurfacePool) {
    this.#pool = pool;
  }

  get(key: string): Surface | undefined {
    return this.#rasters.get(key);
  }

  /** A key extends the key of the raster that it was made from. */
  set(key: string, surface: Surface): void {
    this.#rasters.set(key, this.#pool.keep(surface));
  }

  /** Keeps one chain of downsamples, so that the cache never outgrows one pyramid. */
  keepOnlyChainOf(key: string): void {
    this.#forget((other) => !key.startsWith(other) && !other.startsWith(key));
  }

  clear(): void {
    this.#forget(() => true);
  }

  #forget(stale: (key: string) => boolean): void {
    for (const [key, surface] of this.#rasters) {
      if (!stale(key)) continue;
      this.#rasters.delete(key);
      this.#pool.release(surface);
    }
  }
}
