import { checkSize } from '../limits.js';
import { checkOptions } from '../check-options.js';
import type { BlurOptions, Size } from '../types.js';
import type { Pass } from './passes.js';
import { planBlur } from './plan.js';

/** One step of a plan. The steps, and their wording, may change as the planner improves. */
export interface PlanStep {
  /** What the step does, in words. */
  action: string;
  width: number;
  height: number;
  /** How many times it writes a picture of that size. */
  draws: number;
  /** Texture fetches for each texel written; an average where that varies. */
  fetches: number;
  /** The size of each texel written. */
  bytesPerTexel: number;
}

/** What a blur costs on any GPU that renders half floats. A plain copy is 1 pass, 1 fetch and 4 bytes. */
export interface PlanDescription {
  steps: PlanStep[];
  passes: number;
  fetchesPerPixel: number;
  bytesWrittenPerPixel: number;
}

const HALF_FLOAT_BYTES = 8;
const INTEGER_BYTES = 16;

/** Where the gather's window varies, it is 3 to 5 fetches on each axis. */
const TYPICAL_GATHER_PAIRS = 4;

function tapsAction(pass: Pass): string {
  const [x, y] = pass.grids.map((grid, axis) => grid.step / pass.input.grids[axis].step);
  if (pass.kind === 'taps' && pass.overshoots) return 'sharpen';
  if (x > 1 || y > 1) return 'halve';
  if (x < 1 || y < 1) return 'enlarge';
  if (pass.kind !== 'taps' || pass.taps.length === 1) return 'copy';
  return pass.taps[0][0] ? 'blur along x' : 'blur along y';
}

function stepsOf(pass: Pass): PlanStep[] {
  const size = { width: pass.grids[0].size, height: pass.grids[1].size };
  const along = 'axis' in pass ? ` along ${'xy'[pass.axis]}` : '';
  const step = (action: string, fetches: number, more?: Partial<PlanStep>): PlanStep => ({
    action,
    ...size,
    draws: 1,
    fetches,
    bytesPerTexel: HALF_FLOAT_BYTES,
    ...more,
  });
  switch (pass.kind) {
    case 'decode':
      return [step(pass.weighs ? `weigh the ${pass.weighs}` : 'decode', pass.weighs === 'colours' ? 2 : 1)];
    case 'composite':
      return [step('composite', 2 + (pass.weights ? 2 : 0) + (pass.regions ? 1 : 0))];
    case 'taps':
      return [step(tapsAction(pass), pass.taps.length)];
    case 'gauss':
      return [step(`blur${along}`, pass.pairs)];
    case 'spline':
      return [step(`enlarge${along}`, 2)];
    case 'mip-blend':
      return [step(`blend level ${pass.level}`, 2)];
    case 'gather':
      return [step('gather', (pass.levelPairs ?? TYPICAL_GATHER_PAIRS) ** 2)];
    case 'mean': {
      const padded = { width: size.width + 2 * pass.gutter[0], height: size.height + 2 * pass.gutter[1] };
      const draws = Math.ceil(Math.max(...pass.iterations));
      return [step('mean', 9, { ...padded, draws, bytesPerTexel: INTEGER_BYTES }), step('convert', 1)];
    }
    case 'box': {
      const side = pass.axis ? 'height' : 'width';
      const boxes = pass.gutters.flatMap((gutter) => {
        const length = size[side] + 2 * gutter;
        const lines = { [side]: length, bytesPerTexel: INTEGER_BYTES };
        // All levels together are as long as the line. Each is summed (2 fetches), then packed (1).
        return [
          step(`sum pyramid${along}`, 1.5, { ...lines, draws: 2 }),
          step(`prefix sums${along}`, Math.log2(length) / 3 + 4 / 9, lines),
          step(`box${along}`, 4, lines),
        ];
      });
      return [step('convert', 1, { bytesPerTexel: INTEGER_BYTES }), ...boxes, step('convert', 1)];
    }
  }
}

/** Says which passes the WebGL2 back end would run on a premultiplied picture, without running them. */
export function describePlan(size: Size, options: BlurOptions = {}): PlanDescription {
  const checked = checkOptions(options);
  checkSize(size);
  const { resizing, passes } = planBlur({ width: size.width, height: size.height }, checked);
  const steps = [...(resizing?.passes ?? []), ...passes].flatMap(stepsOf);
  steps[steps.length - 1].bytesPerTexel = 4;
  const perPixel = (cost: (step: PlanStep) => number): number =>
    steps.reduce((sum, step) => sum + step.width * step.height * step.draws * cost(step), 0) /
    (size.width * size.height);
  return {
    steps,
    passes: steps.reduce((sum, step) => sum + step.draws, 0),
    fetchesPerPixel: perPixel((step) => step.fetches),
    bytesWrittenPerPixel: perPixel((step) => step.bytesPerTexel),
  };
}
