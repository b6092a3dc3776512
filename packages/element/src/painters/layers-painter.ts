import { planLayers, warnIfRegionsBlurNothing } from '@gpu-blur/math/internal';
import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import type { LayersJob } from '../presentation/presentation.js';
import type { Painter, Painting } from './painter.js';

/** WebKit's own compositor, which it uses on Linux, leaves other backdrop filters out of a backdrop. */
function seesLowerLayers(): boolean {
  return !(isWebKit() && navigator.platform.startsWith('Linux'));
}

/** Leaves the work to the compositor, as a stack of backdrop filters. */
export class LayersPainter implements Painter<LayersJob> {
  async paint({ size, options }: LayersJob): Promise<Painting> {
    warnIfRegionsBlurNothing(options, size);
    return {
      backend: 'css',
      sigma: options.sigma[0],
      ...planLayers(size, options, { seesLowerLayers: seesLowerLayers() }),
    };
  }

  release(): void {
    // The template owns the layers.
  }
}
