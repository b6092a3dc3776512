import type { GaussPass } from '@gpu-blur/math/internal';
import { along, imageIn, readingInput, type PassRunner } from './context.js';

/** A run is an unrolled sequence of fetches. A long support repeats a run, so few shaders serve every sigma. */
const RUNS = [14, 12, 10, 9, 8, 7, 6, 5, 4, 3, 2];
const LEAST_REPEATED_RUN = 7;

/** The run of the shader that serves every length. It wastes one fetch at most. */
const ANY_LENGTH_RUN = 2;

/** Picks the run that wastes least. The last repeat may overshoot the support, as far as `mostPairsFor` allows. */
export function runFor(pairs: number): number {
  const padded = (run: number): number =>
    run >= pairs || run >= LEAST_REPEATED_RUN ? run * Math.ceil(pairs / run) : Infinity;
  return RUNS.reduce((best, run) => (padded(run) < padded(best) ? run : best));
}

export const runGauss: PassRunner<GaussPass> = (pass, target, context) => {
  const { axis, pairs, fold } = pass;
  const servesAnyLength = !!pass.anyLength || context.device.priority === 'responsiveness';
  const run = servesAnyLength ? ANY_LENGTH_RUN : runFor(pairs);
  const [imageStart, imageLength] = imageIn(pass.input, context.size)[axis];
  const reading = readingInput(pass, context);
  context.device.draw(target(), {
    kernel: 'gauss',
    ...reading,
    constants: { PAIRS: run, LOOPS: servesAnyLength || pairs > run, FOLDS: !!fold },
    uniforms: {
      along: along(axis),
      falloff: -Math.LOG2E / (2 * pass.variance),
      reach: run * Math.ceil(pairs / run),
      imageStart,
      imageLength,
      mirrors: Number(fold === 'mirror'),
    },
  });
};
