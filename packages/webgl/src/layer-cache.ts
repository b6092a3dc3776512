import type { SurfacePool } from './gl/pool.js';
import type { Surface } from './gl/surface.js';

/** The layers of one picture that do not depend on sigma: the decoded picture and its halvings. */
export class LayerCache {
  readonly #pool: SurfacePool;
  readonly #layers = new Map<string, Surface>();

  constructor(pool: SurfacePool) {
    this.#pool = pool;
  }

  get(key: string): Surface | undefined {
    return this.#layers.get(key);
  }

  /** A key extends the key of the layer that it was made from. */
  set(key: string, surface: Surface): void {
    this.#layers.set(key, this.#pool.keep(surface));
  }

  /** Keeps one chain of halvings, so that the cache never outgrows one pyramid. */
  keepOnlyChainOf(key: string): void {
    this.#forget((other) => !key.startsWith(other) && !other.startsWith(key));
  }

  clear(): void {
    this.#forget(() => true);
  }

  #forget(stale: (key: string) => boolean): void {
    for (const [key, surface] of this.#layers) {
      if (stale(key) && this.#layers.delete(key)) this.#pool.release(surface);
    }
  }
}
