import type { BackdropLayer } from '@gpu-blur/math';
import type { CanvasJob, Job } from '../presentation/presentation.js';
import type { FileFacts } from '../presentation/snapshot.js';
import type { BlurBackend, Declarations } from '../element/types.js';

/** What a painter hands to the template. */
export interface Painting {
  backend: BlurBackend;
  canvas?: HTMLCanvasElement;
  layers?: BackdropLayer[];
  /** What the layers could not honour. */
  ignored?: string[];
  /** The strongest blur in it. */
  sigma: number;
  /** Of the canvas, in its window. */
  placement?: Declarations;
}

/** A painter that had to load something first asks for the job again, since it may have changed meanwhile. */
export interface Retry {
  retry: true;
  facts?: FileFacts;
}

/** Carries out jobs, and owns what it allocates for them. */
export interface Painter<Kind extends Job> {
  /** Reads its pictures before its first `await`, if it has all that it needs. */
  paint(job: Kind): Promise<Painting | Retry>;
  /** Frees all but the last painting; with `everything`, that too. */
  release(everything?: boolean): void;
}

/** A picture that shows itself needs no painting, but the back end is made ready for the next. */
export type CanvasWork = CanvasJob | Extract<Job, { route: 'sharp' }>;

/** Says that a painting is gone: the browser has dropped it, or an `error` has spoilt it. */
export type Lost = (error?: unknown) => void;
