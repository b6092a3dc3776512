import type { Size } from '@gpu-blur/math';
import type { Format, Surface } from './surface.js';

const BYTES_PER_TEXEL = { bytes: 4, video: 4, srgb: 4, half: 8, float: 16, packed: 8, uint: 16 };

/** The pool may always keep this much, which holds every texture of a sigma sweep at 1920 × 1080. */
export const POOL_FLOOR_BYTES = 128 * 2 ** 20;

/** For a larger image, the pool may keep this much per pixel. */
const POOL_BYTES_PER_PIXEL = 64;

/** Many small sizes would otherwise pile up under the byte limit. */
const MAX_IDLE_SURFACES = 192;

function alike(a: Surface, b: Surface): boolean {
  return a.width === b.width && a.height === b.height && a.format === b.format;
}

interface SurfaceAllocator<Own extends Surface> {
  createSurface(size: Size, format: Format): Own;
  deleteSurface(surface: Own): void;
}

/** Lends out surfaces of exact sizes, uncleared: passes and uploads overwrite every texel that is read later. */
export class SurfacePool<Own extends Surface = Surface> {
  readonly #allocator: SurfaceAllocator<Own>;
  /** Least recently used first. */
  readonly #idle: Own[] = [];
  readonly #borrowed = new Set<Own>();
  readonly #kept = new Set<Own>();
  /** For each surface, the most surfaces of its size and format that a single batch has used. */
  readonly #demand = new WeakMap<Own, number>();
  #usedByLastBatch = new Set<Own>();

  constructor(allocator: SurfaceAllocator<Own>) {
    this.#allocator = allocator;
  }

  /** Runs a batch on an image of `pixels`. Then takes back each borrowed surface that was not kept, even on error. */
  batch<T>(pixels: number, run: () => T): T {
    this.#usedByLastBatch = new Set();
    try {
      return run();
    } finally {
      this.release(...this.#borrowed);
      this.trim(Math.max(POOL_FLOOR_BYTES, POOL_BYTES_PER_PIXEL * pixels), this.#usedByLastBatch);
    }
  }

  acquire(size: Size, format: Format): Own {
    const wanted = { width: size.width, height: size.height, format };
    const index = this.#idle.findIndex((idle) => alike(idle, wanted));
    const surface = index < 0 ? this.#allocator.createSurface(size, format) : this.#idle.splice(index, 1)[0];
    this.#borrowed.add(surface);
    this.noteUse(surface);
    return surface;
  }

  /** Counts a surface as part of the running batch. */
  noteUse(surface: Own): void {
    this.#usedByLastBatch.add(surface);
    const together = [...this.#usedByLastBatch].filter((other) => alike(other, surface));
    for (const other of together)
      this.#demand.set(other, Math.max(this.#demand.get(other) ?? 0, together.length));
  }

  /** Lets a surface outlive the batch, until it is released. */
  keep(surface: Own): Own {
    this.#borrowed.delete(surface);
    this.#kept.add(surface);
    return surface;
  }

  /** Ignores surfaces that are not this pool's, such as those of a lost context. */
  release(...surfaces: Own[]): void {
    for (const surface of surfaces) {
      if (this.#borrowed.delete(surface)) this.#idle.push(surface);
      if (!this.#kept.delete(surface)) continue;
      // A page of images may release many surfaces of one size at once, so keep only as many as a batch needs.
      const matches = this.#idle.filter((idle) => alike(idle, surface));
      const needed = [surface, ...matches].some((match) => (this.#demand.get(match) ?? 0) > matches.length);
      if (needed) this.#idle.push(surface);
      else this.#allocator.deleteSurface(surface);
    }
  }

  /** Deletes the least recently used idle surfaces until the rest fit in `budget` bytes. */
  trim(budget: number, spared?: Set<Own>): void {
    const bytes = (surface: Own): number => surface.width * surface.height * BYTES_PER_TEXEL[surface.format];
    let idleBytes = this.#idle.reduce((sum, surface) => sum + bytes(surface), 0);
    for (const surface of [...this.#idle]) {
      if (idleBytes <= budget && this.#idle.length <= MAX_IDLE_SURFACES) return;
      if (spared?.has(surface)) continue;
      idleBytes -= bytes(surface);
      this.#idle.splice(this.#idle.indexOf(surface), 1);
      this.#allocator.deleteSurface(surface);
    }
  }

  dispose(): void {
    this.release(...this.#kept);
    this.trim(0);
  }
}
