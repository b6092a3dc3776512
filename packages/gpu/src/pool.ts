import type { Size } from '@gpu-blur/math';
import type { Format, Surface } from './surface.js';

const BYTES_PER_TEXEL: Record<Format, number> = {
  bytes: 4,
  video: 4,
  srgb: 4,
  half: 8,
  float: 16,
  packed: 8,
  uint: 16,
};

/** The pool may always keep this much, which holds every texture of a sigma sweep at 1920 × 1080. */
export const POOL_FLOOR_BYTES = 128 * 2 ** 20;

/** Beside a larger image it may keep this much for each of its pixels. */
const POOL_BYTES_PER_PIXEL = 64;

/** Many small sizes would otherwise pile up under the byte limit. */
const MAX_IDLE_SURFACES = 192;

function alike(a: Surface, b: Surface): boolean {
  return a.width === b.width && a.height === b.height && a.format === b.format;
}

export interface SurfaceAllocator<Own extends Surface> {
  createSurface(size: Size, format: Format): Own;
  deleteSurface(surface: Own): void;
}

/** Lends out surfaces of exact sizes. Passes and uploads overwrite all that is later read of one. */
export class SurfacePool<Own extends Surface = Surface> {
  readonly #allocator: SurfaceAllocator<Own>;
  /** Least recently used first. */
  readonly #idle: Own[] = [];
  readonly #borrowed = new Set<Own>();
  readonly #kept = new Set<Own>();
  /** The most surfaces like this one that a single batch has used. */
  readonly #demand = new WeakMap<Own, number>();
  #usedByLastBatch = new Set<Own>();

  constructor(allocator: SurfaceAllocator<Own>) {
    this.#allocator = allocator;
  }

  /** Runs a batch of draws on an image of so many pixels. Takes back all that it borrowed and did not keep, also when it throws. */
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
    const index = this.#idle.findIndex((idle) =>
      alike(idle, { width: size.width, height: size.height, format }),
    );
    const surface = index < 0 ? this.#allocator.createSurface(size, format) : this.#idle.splice(index, 1)[0];
    this.#borrowed.add(surface);
    this.noteUse(surface);
    return surface;
  }

  /** Counts a surface as part of the running batch. */
  noteUse(surface: Own): void {
    const together = [...this.#usedByLastBatch.add(surface)].filter((other) => alike(other, surface));
    for (const other of together)
      this.#demand.set(other, Math.max(this.#demand.get(other) ?? 0, together.length));
  }

  /** Lets a surface outlive the batch, until it is released. */
  keep(surface: Own): Own {
    this.#borrowed.delete(surface);
    this.#kept.add(surface);
    return surface;
  }

  /** Surfaces that are not this pool's, such as those of a lost context, are passed over. */
  release(...surfaces: Own[]): void {
    for (const surface of surfaces) {
      if (this.#borrowed.delete(surface)) this.#idle.push(surface);
      if (!this.#kept.delete(surface)) continue;
      // A page of images gives back many of a size at once, and no batch needs more than a few.
      const twins = this.#idle.filter((idle) => alike(idle, surface));
      const needed = [surface, ...twins].some((twin) => (this.#demand.get(twin) ?? 0) > twins.length);
      if (needed) this.#idle.push(surface);
      else this.#allocator.deleteSurface(surface);
    }
  }

  /** Deletes the least recently used idle surfaces until they fit in `budget` bytes. */
  trim(budget: number, spared?: Set<Own>): void {
    const bytes = (surface: Own): number => surface.width * surface.height * BYTES_PER_TEXEL[surface.format];
    let held = this.#idle.reduce((sum, surface) => sum + bytes(surface), 0);
    for (const surface of [...this.#idle]) {
      if (held <= budget && this.#idle.length <= MAX_IDLE_SURFACES) return;
      if (spared?.has(surface)) continue;
      held -= bytes(surface);
      this.#idle.splice(this.#idle.indexOf(surface), 1);
      this.#allocator.deleteSurface(surface);
    }
  }

  dispose(): void {
    this.release(...this.#kept);
    this.trim(0);
  }
}
