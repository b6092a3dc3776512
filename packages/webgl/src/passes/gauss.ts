import type { GaussPass } from '@gpu-blur/math/internal';
import { along, imageIn, readingInput, type PassRunner } from './context.js';
import shader from './gauss.glsl';

/** Unrolled lengths. A longer window repeats one of them, so these few shaders serve every sigma. */
const RUNS = [14, 12, 10, 9, 8, 7, 6, 5, 4, 3, 2];
const LEAST_REPEATED_RUN = 7;

/** Where one shader has to serve every length. It wastes one fetch at most. */
const ANY_LENGTH_RUN = 2;

/** The last run may overshoot the window, as far as the plan's `mostPairsFor` allows. */
export function runFor(pairs: number): number {
  const padded = (run: number): number =>
    run >= pairs || run >= LEAST_REPEATED_RUN ? run * Math.ceil(pairs / run) : Infinity;
  return RUNS.reduce((best, run) => (padded(run) < padded(best) ? run : best));
}

export const runGauss: PassRunner<GaussPass> = (pass, target, context) => {
  const { axis, pairs } = pass;
  const { fewShaders } = context;
  const run = fewShaders ? ANY_LENGTH_RUN : runFor(pairs);
  const reach = run * Math.ceil(pairs / run);
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: { PAIRS: run, LONG: fewShaders || pairs > run, FOLD: !!pass.fold },
    uniforms: {
      u_along: along(axis),
      u_falloff: -Math.LOG2E / (2 * pass.variance),
      u_reach: reach,
      u_fold: [...imageIn(pass.input, context.size)[axis], Number(pass.fold === 'mirror')],
    },
  };
  context.device.draw(target(), draw);
};
