import { passesFor, resultOf, type Planner } from '../job.js';
import { planJob, trimmed, tunedFor } from '../plan.js';
import { splitByMask } from './mask.js';
import { fuseBoxHalvings } from './quarter.js';
import { splitByRamp } from './ramp.js';
import { splitBySigmaMap } from './sigma-map.js';

/** As `planBlur` on a GPU. Under a mask, a sigma map or a ramp it does less work, by more shaders. */
export const planInCells: Planner = (stored, given) => {
  const options = tunedFor(stored, given);
  const job = planJob(stored, options, 'gpu');
  const blurred = resultOf(job);
  if (job.ramp && blurred.kind === 'patchwork') splitByRamp(blurred, job.ramp, options.light);
  fuseBoxHalvings(job.passes);
  const plan = trimmed(job, 'gpu');
  // Regions and ramps have their windows, each of which would have to go through all cells.
  if (options.regions || plan.ramp) return plan;
  const result = resultOf(plan);
  if (result.kind !== 'gather' && result.kind !== 'composite') return plan;
  const cellMap =
    result.kind === 'gather' ? splitBySigmaMap(result, options.light) : splitByMask(plan, options);
  return { ...plan, cellMap, passes: passesFor(result) };
};
