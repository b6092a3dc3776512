import { effectOf } from '../../options.js';
import { sizeOf } from '../passes.js';
import { resultOf, withResult, type Optimisation } from '../plan.js';
import { splitByMask } from './mask.js';
import { splitByRamp } from './ramp.js';
import { splitBySigmaMap } from './sigma-map.js';

/** In a smaller image the extra draws cost more than they save. */
const LEAST_SURVEYED_PIXELS = 2 ** 19;

/**
 * Skips work where a mask, a sigma map or a ramp needs less of it. That compiles extra shaders, so it pays off only
 * when many frames are rendered.
 */
export const withSurvey: Optimisation = (plan, options) => {
  if (effectOf(options)) return plan;
  const result = resultOf(plan);
  if (plan.ramp && result.kind === 'patchwork')
    return withResult(plan, splitByRamp(result, plan.ramp, options.light));
  // Regions and ramps draw many windows, and each draw would process the vertices of every cell.
  if (options.regions || plan.ramp) return plan;
  if (result.kind === 'composite') return splitByMask(plan, options);
  if (result.kind !== 'gather') return plan;
  return { ...withResult(plan, splitBySigmaMap(result, options.light)), survey: { map: 'sigmaMap' } };
};

export const withSurveyIfLarge: Optimisation = (plan, options) => {
  const { width, height } = sizeOf(resultOf(plan));
  return width * height < LEAST_SURVEYED_PIXELS ? plan : withSurvey(plan, options);
};
