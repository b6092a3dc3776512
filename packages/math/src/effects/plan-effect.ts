import type { EffectPlanner } from '../plan/plan.js';
import { planAngle } from './angle.js';
import { planLens } from './lens.js';
import { planPixelate } from './pixelate.js';
import { planRadial } from './radial.js';

export const planEffect: EffectPlanner = (source, options) => {
  if (options.angle !== undefined) return planAngle(source, options, options.angle);
  if (options.method === 'lens') return planLens(source, options);
  return options.method === 'pixelate' ? planPixelate(source, options) : planRadial(source, options);
};
