import type { CheckedOptions } from '../options.js';
import type { Size } from '../types.js';
import { coveringGrid, perAxis } from './passes.js';
import { planBlur, type Plan } from './plan.js';

/** Some compositors place their samples in sixteenths of a texel, which is exact up to this enlargement. */
const MAX_STEP = 8;

/**
 * Where a plan ends by enlarging, leaves that to whoever shows the result: the last pass then writes a
 * coarser grid. Steps that need every pixel, or linear light, rule it out.
 */
export function planReduced(size: Size, options: CheckedOptions): Plan {
  const { source, passes } = planBlur(size, options);
  const last = passes[passes.length - 1];
  const perPixel =
    options.dither || options.light === 'linear' || options.regions !== undefined || options.hasMask;
  if (perPixel || last.kind !== 'taps' || last.taps.length > 1) return { source, passes };
  const enlarged = last.input;
  if (enlarged.kind !== 'source' && enlarged.grids.every(({ step }) => step <= MAX_STEP))
    return { source, passes: passes.slice(0, -1) };
  const grids = perAxis((axis) => {
    const step = Math.min(last.input.grids[axis].step, MAX_STEP);
    return coveringGrid(source.grids[axis].size, step, step > 1 ? 1 : 0);
  });
  return { source, passes: [...passes.slice(0, -1), { ...last, grids }] };
}
