import type { BlurEdge } from './types.js';

export const EDGES: readonly BlurEdge[] = ['mirror', 'clamp', 'repeat', 'transparent'];

export function wraps(edge: BlurEdge): boolean {
  return edge === 'mirror' || edge === 'repeat';
}

export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** The pixel that an edge mode puts at `index`, which may be outside the line. Returns −1 for a transparent pixel. */
export function extendedIndex(index: number, length: number, edge: BlurEdge): number {
  if (index >= 0 && index < length) return index;
  if (edge === 'transparent') return -1;
  if (edge === 'clamp') return index < 0 ? 0 : length - 1;
  if (edge === 'repeat') return modulo(index, length);
  const phase = modulo(index, 2 * length);
  return phase < length ? phase : 2 * length - 1 - phase;
}

/**
 * The sigma past which the blur of a periodic line stops changing. The lowest frequency keeps exp(−2π²σ²/period²) of
 * its amplitude, which at σ = 0.7 periods is 6e-5: a hundredth of an 8-bit level.
 */
export function saturatingSigma(length: number, edge: BlurEdge): number {
  return edge === 'mirror' ? 1.4 * length : edge === 'repeat' ? 0.7 * length : Infinity;
}
