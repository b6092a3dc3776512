import { HIGHLIGHT_GAIN, HIGHLIGHT_THRESHOLD } from '../../effects/definitions.js';
import { RADIUS_PER_SIGMA, type CheckedOptions } from '../../options.js';
import type { Plane } from '../convolve.js';
import { convolve2d } from './convolve-2d.js';
import { angledKernel, lensKernel } from './kernels.js';
import { pixelated } from './pixelate.js';
import { streaked } from './radial.js';

/** The exact result of an effect, without `highlights`. */
export function effectPlane(plane: Plane, options: CheckedOptions): Float64Array {
  const { method, sigma, angle, edge } = options;
  if (angle !== undefined) return convolve2d(plane, angledKernel(sigma, angle), edge);
  if (method === 'lens')
    return convolve2d(plane, lensKernel([RADIUS_PER_SIGMA * sigma[0], RADIUS_PER_SIGMA * sigma[1]]), edge);
  return method === 'pixelate' ? pixelated(plane, options) : streaked(plane, options);
}

/** Brightens premultiplied colours that are near white. */
export function withHighlights(colours: Float64Array, highlights: number): Float64Array {
  if (!highlights) return colours;
  return colours.map((value, index) => {
    const [red, green, blue, alpha] = colours.subarray(index & ~3);
    if (index % 4 === 3 || !alpha) return value;
    const luminance = (0.2126 * red + 0.7152 * green + 0.0722 * blue) / alpha;
    const rise = Math.min(Math.max((luminance - HIGHLIGHT_THRESHOLD) / (1 - HIGHLIGHT_THRESHOLD), 0), 1);
    return value * (1 + HIGHLIGHT_GAIN * highlights * rise * rise * (3 - 2 * rise));
  });
}

/** Makes white of whatever is brighter. */
export function clippedToAlpha(plane: Plane): Plane {
  return { ...plane, data: plane.data.map((value, index, data) => Math.min(value, data[index | 3])) };
}
