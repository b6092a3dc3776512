import type { Size } from '@gpu-blur/math';
import type { GaussPass, Pair } from '@gpu-blur/math/internal';
import { wholeRect } from '../gl/surface.js';
import { along, pictureIn, readingInput, type PassRunner } from './context.js';
import shader from './gauss.glsl';

/** Unrolled lengths. A longer window repeats one of them, so these few shaders serve every sigma. */
const RUNS = [14, 12, 10, 9, 8, 7, 6, 5, 4, 3, 2];
const LEAST_REPEATED_RUN = 7;

/** Where one shader has to serve every length. It wastes one fetch at most. */
const ANY_LENGTH_RUN = 2;

/** In a smaller layer, two more draws cost more than a simpler shader saves. */
const LEAST_TEXELS_TO_SPLIT = 30_000;

/** The last run may overshoot the window, as far as the plan's `mostPairsFor` allows. */
export function runFor(pairs: number): number {
  const padded = (run: number): number =>
    run >= pairs || run >= LEAST_REPEATED_RUN ? run * Math.ceil(pairs / run) : Infinity;
  return RUNS.reduce((best, run) => (padded(run) < padded(best) ? run : best));
}

/** The output texels whose window lies wholly within the picture, where that is worth a draw of its own. */
function interiorOf(
  { input, grids, axis, fold }: GaussPass,
  reach: number,
  { width, height }: Size,
): Pair | undefined {
  const { origin, step } = grids[axis];
  const margin = reach * input.grids[axis].step;
  const start = Math.ceil((margin - origin) / step);
  const end = Math.floor(((axis ? height : width) - margin - origin) / step);
  return fold && (end - start) * grids[1 - axis].size >= LEAST_TEXELS_TO_SPLIT ? [start, end] : undefined;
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
      u_fold: [...pictureIn(pass.input, context.size)[axis], Number(pass.fold === 'mirror')],
    },
  };
  const whole = target();
  const interior = fewShaders || pass.windows ? undefined : interiorOf(pass, reach, context.size);
  if (!interior) return context.device.draw(whole, draw);

  // Away from the borders there is nothing to fold or to fade.
  const inner = {
    ...draw,
    inputs: { SOURCE: { surface: draw.inputs.SOURCE.surface } },
    defines: { ...draw.defines, FOLD: false },
  };
  if (!whole.rect) context.device.discard(whole.surface);
  const rect = whole.rect ?? wholeRect(whole.surface);
  const cuts = [rect[axis], ...interior.map((cut) => rect[axis] + cut), rect[axis + 2]];
  [draw, inner, draw].forEach((part, index) => {
    const [from, to] = cuts.slice(index);
    context.device.draw(
      { ...whole, rect: axis ? [rect[0], from, rect[2], to] : [from, rect[1], to, rect[3]] },
      part,
    );
  });
};
