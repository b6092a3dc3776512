import { planUniform, type Pass, type Planner } from '@gpu-blur/math/internal';
import type { PassRunner } from './passes/context.js';
import { runGauss } from './passes/gauss.js';
import { runSpline } from './passes/spline.js';
import { runTaps } from './passes/taps.js';

export type Runners = { [Kind in Pass['kind']]: PassRunner<Extract<Pass, { kind: Kind }>> };

/** A planner, and what carries out each kind of pass that it may plan. */
export interface Kit {
  plan: Planner;
  runners: Partial<Runners>;
}

/** All that a uniform Gaussian takes where nothing has to be decoded. The element loads the rest only when it needs it. */
export const GAUSSIAN_KIT: Kit = {
  plan: planUniform,
  runners: { taps: runTaps, gauss: runGauss, spline: runSpline },
};
