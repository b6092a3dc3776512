import { passesFor, resultOf, type Planner } from '../job.js';
import { planBlur } from '../plan.js';
import { splitByMask } from './mask.js';
import { splitBySigmaMap } from './sigma-map.js';

/** As `planBlur` on a GPU. Under a mask or a sigma map it does less work, by more shaders. */
export const planInCells: Planner = (stored, options) => {
  const plan = planBlur(stored, options);
  // Regions and ramps have their windows, each of which would have to go through all cells.
  if (options.regions || plan.ramp) return plan;
  const result = resultOf(plan);
  if (result.kind !== 'gather' && result.kind !== 'composite') return plan;
  const cellMap =
    result.kind === 'gather'
      ? splitBySigmaMap(result, stored.deep ? 'linear' : options.light)
      : splitByMask(plan, options);
  return { ...plan, cellMap, passes: passesFor(result) };
};
