import type { LayersJob } from '../presentation/presentation.js';
import { LayersPainter } from './layers-painter.js';
import { canvasPainter } from './on-demand.js';
import type { CanvasWork, Lost, Painter, Painting, Retry } from './painter.js';

/** One element's painters, behind the interface of one. That for a canvas is loaded when it is first needed. */
export class Painters implements Painter<CanvasWork | LayersJob> {
  readonly #lost: Lost;
  #canvas: Painter<CanvasWork> | undefined;

  constructor(lost: Lost) {
    this.#lost = lost;
  }

  async paint(job: CanvasWork | LayersJob): Promise<Painting | Retry> {
    if (job.route === 'layers') return new LayersPainter().paint(job);
    if (canvasPainter.module)
      return (this.#canvas ??= new canvasPainter.module.CanvasPainter(this.#lost)).paint(job);
    await canvasPainter.load();
    return { retry: true };
  }

  release(everything?: boolean): void {
    this.#canvas?.release(everything);
  }
}
