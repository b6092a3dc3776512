import type { CheckedOptions } from '../options.js';
import { AXES, sizeOf, withAxis, type Raster } from '../plan/passes.js';
import { blocksOf } from './definitions.js';

/** Takes the means along each axis, onto one texel for each block, and then draws each texel as a block. */
export function planPixelate(source: Raster, options: CheckedOptions): Raster {
  const { edge } = options;
  const blocks = blocksOf(options, sizeOf(source));
  let input = source;
  for (const axis of AXES) {
    const { side, start } = blocks[axis];
    const grid = { origin: start, step: side, size: Math.ceil((source.grids[axis].size - start) / side) };
    const grids = withAxis(input.grids, axis, grid);
    input = {
      kind: 'effect',
      input,
      grids,
      edges: [edge, edge],
      step: { type: 'blocks', axis, count: side },
    };
  }
  return {
    kind: 'effect',
    input,
    grids: source.grids,
    edges: ['clamp', 'clamp'],
    step: { type: 'blocks', axis: 0, count: 1 },
  };
}
