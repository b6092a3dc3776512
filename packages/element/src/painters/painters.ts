import { BlurError } from '@gpu-blur/math';
import type { LayersJob } from '../presentation/presentation.js';
import type { CanvasWork, Painter, Painting, Retry } from './painter.js';

type Work = CanvasWork | LayersJob;
type Kind = 'canvas' | 'layers';
type PainterClass = new (lost: () => void) => Painter<Work>;

/** Each is fetched when it is first needed, so a page that blurs only HTML loads no GPU code. */
const LOADERS: Record<Kind, () => Promise<PainterClass>> = {
  canvas: async () => (await import('./canvas-painter.js')).CanvasPainter as PainterClass,
  layers: async () => (await import('./layers-painter.js')).LayersPainter as PainterClass,
};

const loaded: Partial<Record<Kind, PainterClass>> = {};

export async function loadPainter(kind: Kind): Promise<void> {
  loaded[kind] ??= await LOADERS[kind]().catch((cause: unknown) => {
    throw new BlurError('webgl-unavailable', 'The code that paints the blur could not be loaded.', { cause });
  });
}

/** One element's painters, behind the interface of one. */
export class Painters implements Painter<Work> {
  readonly #made: Partial<Record<Kind, Painter<Work>>> = {};
  readonly #lost: () => void;

  /** `lost` is called when the browser has dropped a painting. */
  constructor(lost: () => void) {
    this.#lost = lost;
  }

  async paint(job: Work): Promise<Painting | Retry> {
    const kind = job.route === 'layers' ? 'layers' : 'canvas';
    const Made = loaded[kind];
    if (Made) return (this.#made[kind] ??= new Made(this.#lost)).paint(job);
    await loadPainter(kind);
    return { retry: true };
  }

  release(everything?: boolean): void {
    for (const painter of Object.values(this.#made)) painter.release(everything);
  }
}
