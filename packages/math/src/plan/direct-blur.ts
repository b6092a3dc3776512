import { gaussianKernel, gaussianRadius } from '../kernels/gaussian.js';
import { blursWhileResizing, type CheckedOptions } from '../options.js';
import type { BlurEdge, Pair } from '../types.js';
import { directTail } from './axis-filters.js';
import { perAxis } from './passes.js';

/** A whole blur as one short symmetric kernel on each axis, which a CPU runs in 16-bit integers on opaque bytes. */
export interface DirectBlur {
  /** From the centre outward. Their number is even, since a CPU takes them two at a time. */
  weights: Pair<number[]>;
  edge: Exclude<BlurEdge, 'transparent'>;
}

/** This radius serves sigma up to 2.36. At 9 the passes of the plan are as fast. */
export const MOST_DIRECT_RADIUS = 7;

export function planDirectBlur(options: CheckedOptions): DirectBlur | undefined {
  const { sigma, edge, light } = options;
  // A transparent edge makes an opaque image translucent, and linear light needs more than 16 bits.
  if (!blursWhileResizing(options) || edge === 'transparent' || light !== 'gamma') return undefined;
  const radii = perAxis((axis) => gaussianRadius(sigma[axis], directTail(sigma[axis], options)));
  // With no blur along x, the passes are as fast, since they sum rows in integers too.
  if (radii[0] === 0 || Math.max(...radii) > MOST_DIRECT_RADIUS) return undefined;
  const weights = perAxis((axis) => {
    const radius = radii[axis] | 1;
    return gaussianKernel({ sigma: sigma[axis], radius }).slice(radius);
  });
  return { weights, edge };
}
