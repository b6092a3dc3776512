import { sigmaVaries } from '../../options.js';
import { passesFor, resultOf, type Planner } from '../plan.js';
import { planJob, trimmed, tunedFor } from '../plan-blur.js';
import { splitByMask } from './mask.js';
import { fuseBoxHalvings } from './quarter.js';
import { splitByRamp } from './ramp.js';
import { splitAtRims } from './rim.js';
import { splitBySigmaMap } from './sigma-map.js';
import { unclampAcrossFilters } from './unclamp.js';

/** As `planBlur` on a GPU. It does less work by more shaders, most of all under a mask, a sigma map or a ramp. */
export const planInCells: Planner = (stored, given) => {
  const options = tunedFor(stored, given);
  const job = planJob(stored, options, 'gpu');
  const blurred = resultOf(job);
  if (job.ramp && blurred.kind === 'patchwork') splitByRamp(blurred, job.ramp, options.light);
  fuseBoxHalvings(job.passes);
  const plan = trimmed(job, 'gpu');
  unclampAcrossFilters(plan);
  // The others have many shaders already, and would gain too little.
  if (!options.hasMask && !sigmaVaries(options)) splitAtRims(plan);
  // Regions and ramps have their windows, each of which would have to go through all cells.
  if (options.regions || plan.ramp) return plan;
  const result = resultOf(plan);
  if (result.kind !== 'gather' && result.kind !== 'composite') return plan;
  const cellMap =
    result.kind === 'gather' ? splitBySigmaMap(result, options.light) : splitByMask(plan, options);
  return { ...plan, cellMap, passes: passesFor(result) };
};
