import type { BackdropLayer } from '@gpu-blur/math';
import { planLayers, warnIfRegionsBlurNothing } from '@gpu-blur/math/internal';
import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import { backdropFilter } from '../presentation/cover.js';
import type { LayersBlur } from '../presentation/types.js';
import type { Painting } from '../state/types.js';

/** Adds the page's own filter to the layers, over the whole box. */
function withFilter(layers: BackdropLayer[], filter: string, seesLowerLayers: boolean): BackdropLayer[] {
  const whole = { sigma: 0, style: { inset: '0', ...backdropFilter(filter) } };
  if (seesLowerLayers) return [...layers, whole];
  const filtered = ({ sigma, style }: BackdropLayer): BackdropLayer => ({
    sigma,
    style: { ...style, ...backdropFilter(`${style['backdrop-filter']} ${filter}`) },
  });
  return [whole, ...layers.map(filtered)];
}

/** Leaves the work to the compositor, as a stack of backdrop filters. The template owns their elements. */
export function paintLayers({ size, options, pageFilter }: LayersBlur): Painting {
  warnIfRegionsBlurNothing(options, size);
  // WebKit's own compositor, which it uses on Linux, leaves other backdrop filters out of a backdrop.
  const seesLowerLayers = !(isWebKit() && navigator.platform.startsWith('Linux'));
  const { layers, ignored } = planLayers(size, options, { seesLowerLayers });
  return {
    backend: 'css',
    sigma: options.sigma,
    layers: pageFilter ? withFilter(layers, pageFilter, seesLowerLayers) : layers,
    ignored,
  };
}
