import { wraps } from '../../edges.js';
import type { Plan } from '../plan.js';
import { AXES, sameGrid, withAxis } from '../passes.js';

/**
 * A GPU clamps 8-bit texels in the shader, but mirrors them in the sampler. Across a filter of the source
 * the two read the same, so where the filter's own axis wraps, no edge is left for the shader.
 */
export function unclampAcrossFilters({ passes, source, cropped }: Plan): void {
  if (cropped) return;
  for (const pass of passes) {
    if (pass.kind !== 'taps' && pass.kind !== 'gauss') continue;
    if (pass.input !== source || !pass.edges.some(wraps)) continue;
    const across = AXES.find(
      (axis) => pass.edges[axis] === 'clamp' && sameGrid(pass.grids[axis], source.grids[axis]),
    );
    if (across !== undefined) pass.edges = withAxis(pass.edges, across, 'mirror');
  }
}
