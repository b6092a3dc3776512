import { planLayers } from '@gpu-blur/math/internal';
import type { LayersJob } from '../presentation/presentation.js';
import type { Painter, Painting } from './painter.js';

/** Leaves the work to the compositor, as a stack of backdrop filters. */
export class LayersPainter implements Painter<LayersJob> {
  async paint({ size, options }: LayersJob): Promise<Painting> {
    return { backend: 'css', sigma: options.sigma[0], ...planLayers(size, options) };
  }

  release(): void {
    // The template owns the layers.
  }
}
