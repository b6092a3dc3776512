import { canvasPainter } from '../chunks.js';
import { Lazy } from '../lazy.js';
import type { LayersJob } from '../presentation/presentation.js';
import type { CanvasWork, Lost, Painter, Painting, Retry } from './painter.js';

const layersPainter = /* @__PURE__ */ new Lazy('backdrop layers', () => import('./layers-painter.js'));

/** One element's painters, each loaded when it is first needed, behind the interface of one. */
export class Painters implements Painter<CanvasWork | LayersJob> {
  readonly #lost: Lost;
  #canvas: Painter<CanvasWork> | undefined;

  constructor(lost: Lost) {
    this.#lost = lost;
  }

  async paint(job: CanvasWork | LayersJob): Promise<Painting | Retry> {
    if (job.route === 'layers')
      return new (layersPainter.module ?? (await layersPainter.load())).LayersPainter().paint(job);
    if (canvasPainter.module)
      return (this.#canvas ??= new canvasPainter.module.CanvasPainter(this.#lost)).paint(job);
    await canvasPainter.load();
    return { retry: true };
  }

  release(everything?: boolean): void {
    this.#canvas?.release(everything);
  }
}
