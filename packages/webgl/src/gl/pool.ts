import type { Size } from '@gpu-blur/math';
import { BYTES_PER_TEXEL, createSurface, deleteSurface, type Format, type Surface } from './surface.js';

/** The pool may always keep this much, which holds every texture of a sigma sweep at 1920 × 1080. */
export const POOL_FLOOR_BYTES = 128 * 2 ** 20;

/** Beside a larger image it may keep this much for each of its pixels. */
const POOL_BYTES_PER_PIXEL = 64;

/** Many small sizes would otherwise pile up under the byte limit. */
const MAX_IDLE_SURFACES = 192;

function alike(a: Surface, b: Size & { format: Format }): boolean {
  return a.width === b.width && a.height === b.height && a.format === b.format;
}

/** Lends out surfaces of exact sizes. Passes and uploads overwrite all that is later read of one. */
export class SurfacePool {
  readonly #gl: WebGL2RenderingContext;
  readonly #limit: number;
  /** Least recently used first. */
  readonly #idle: Surface[] = [];
  readonly #borrowed = new Set<Surface>();
  readonly #kept = new Set<Surface>();
  /** The most surfaces like this one that a single job has used. */
  readonly #demand = new WeakMap<Surface, number>();
  #usedByLastJob = new Set<Surface>();
  /** Whether the running job may wait for the GPU to confirm a small allocation. */
  mayBlock = true;

  constructor(gl: WebGL2RenderingContext, textureLimit: number) {
    this.#gl = gl;
    this.#limit = textureLimit;
  }

  /** Runs a job and takes back all that it borrowed and did not keep, also when it throws. */
  job<T>(pixels: number, run: () => T): T {
    this.#usedByLastJob = new Set();
    try {
      return run();
    } finally {
      this.mayBlock = true;
      this.release(...this.#borrowed);
      this.trim(Math.max(POOL_FLOOR_BYTES, POOL_BYTES_PER_PIXEL * pixels), this.#usedByLastJob);
    }
  }

  acquire(size: Size, format: Format): Surface {
    const index = this.#idle.findIndex((idle) =>
      alike(idle, { width: size.width, height: size.height, format }),
    );
    const surface =
      index < 0
        ? createSurface(this.#gl, size, format, this.#limit, this.mayBlock)
        : this.#idle.splice(index, 1)[0];
    this.#borrowed.add(surface);
    this.noteUse(surface);
    return surface;
  }

  /** Counts a surface as part of the running job. */
  noteUse(surface: Surface): void {
    const together = [...this.#usedByLastJob.add(surface)].filter((other) => alike(other, surface));
    for (const other of together)
      this.#demand.set(other, Math.max(this.#demand.get(other) ?? 0, together.length));
  }

  /** Lets a surface outlive the job, until it is released. */
  keep(surface: Surface): Surface {
    this.#borrowed.delete(surface);
    this.#kept.add(surface);
    return surface;
  }

  /** Surfaces that are not this pool's, such as those of a lost context, are passed over. */
  release(...surfaces: Surface[]): void {
    for (const surface of surfaces) {
      if (this.#borrowed.delete(surface)) this.#idle.push(surface);
      if (!this.#kept.delete(surface)) continue;
      // A page of images gives back many of a size at once, and no job needs more than a few.
      const twins = this.#idle.filter((idle) => alike(idle, surface));
      const needed = [surface, ...twins].some((twin) => (this.#demand.get(twin) ?? 0) > twins.length);
      if (needed) this.#idle.push(surface);
      else deleteSurface(this.#gl, surface);
    }
  }

  /** Deletes the least recently used idle surfaces until they fit in `budget` bytes. */
  trim(budget: number, spared?: Set<Surface>): void {
    const bytes = (surface: Surface): number =>
      surface.width * surface.height * BYTES_PER_TEXEL[surface.format];
    let held = this.#idle.reduce((sum, surface) => sum + bytes(surface), 0);
    for (const surface of [...this.#idle]) {
      if (held <= budget && this.#idle.length <= MAX_IDLE_SURFACES) return;
      if (spared?.has(surface)) continue;
      held -= bytes(surface);
      this.#idle.splice(this.#idle.indexOf(surface), 1);
      deleteSurface(this.#gl, surface);
    }
  }

  dispose(): void {
    this.release(...this.#kept);
    this.trim(0);
  }
}
