import type { GaussPass } from '@gpu-blur/math/internal';
import { along, pictureIn, readingInput, type PassRunner } from './context.js';
import shader from './gauss.glsl';

/** Unrolled lengths. A longer window repeats one of them, so these few shaders serve every sigma. */
const RUNS = [8, 7, 6, 5, 4];

export const runGauss: PassRunner<GaussPass> = (pass, target, context) => {
  const padded = (run: number): number => run * Math.ceil(pass.pairs / run);
  const run = RUNS.reduce((best, candidate) => (padded(candidate) < padded(best) ? candidate : best));
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: { PAIRS: run, LONG: pass.pairs > run, FOLD: !!pass.fold },
    uniforms: {
      u_along: along(pass.axis),
      u_falloff: -Math.LOG2E / (2 * pass.variance),
      u_reach: padded(run),
      u_fold: [...pictureIn(pass.input, context.size)[pass.axis], Number(pass.fold === 'mirror')],
    },
  };
  context.device.draw(target(), draw);
};
