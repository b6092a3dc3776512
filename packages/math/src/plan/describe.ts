import { describeEffect } from '../effects/describe.js';
import { planEffect } from '../effects/plan-effect.js';
import { checkSize } from '../limits.js';
import { checkOptions } from '../check-options.js';
import type { BlurOptions, Size } from '../types.js';
import { sizeOf, type Pass, type TapsPass } from './passes.js';
import { planBlur } from './plan-blur.js';
import type { PlanStep } from './plan-step.js';
import { resultOf } from './plan.js';
import { surroundingsOf, windowsOf } from './windows.js';

/** What a blur costs on any GPU that renders half floats. A plain copy is 1 pass, 1 fetch and 4 bytes. */
export interface PlanDescription {
  steps: PlanStep[];
  passes: number;
  fetchesPerPixel: number;
  bytesWrittenPerPixel: number;
}

const HALF_FLOAT_BYTES = 8;
const INTEGER_BYTES = 16;

/** A gather whose support varies takes 3 to 5 fetches on each axis. */
const TYPICAL_GATHER_PAIRS = 4;

function tapsAction(pass: TapsPass): string {
  const [x, y] = pass.grids.map((grid, axis) => grid.step / pass.input.grids[axis].step);
  if (pass.overshoots) return 'sharpen';
  if (x > 1 || y > 1) return 'halve';
  if (x < 1 || y < 1) return 'enlarge';
  if (pass.taps.length === 1) return 'copy';
  return pass.taps[0][0] ? 'blur along x' : 'blur along y';
}

/** The steps that write one window of a pass. */
function stepsIn(pass: Pass, size: Size): PlanStep[] {
  const along = 'axis' in pass ? ` along ${pass.axis ? 'y' : 'x'}` : '';
  const step = (action: string, fetches: number, more?: Partial<PlanStep>): PlanStep => ({
    action,
    ...size,
    draws: 1,
    fetches,
    bytesPerTexel: HALF_FLOAT_BYTES,
    ...more,
  });
  switch (pass.kind) {
    case 'convert': {
      const action = pass.weighs ? `weigh the ${pass.weighs}` : 'decode';
      const fetches = (pass.taps?.length ?? 1) * (pass.weighs === 'colours' ? 2 : 1);
      return [step(pass.taps ? `${action}, and halve` : action, fetches)];
    }
    case 'composite': {
      const forMask = !pass.weights ? 0 : pass.weights === pass.input ? 1 : 2;
      if (!pass.regions) return [step('composite', 2 + forMask)];
      return [step('draw the regions', 0, { bytesPerTexel: 4 }), step('composite', 3 + forMask)];
    }
    case 'effect':
      return describeEffect(pass).map(({ action, fetches, ...more }) => step(action, fetches, more));
    case 'patchwork':
      return [];
    case 'taps':
      return [step(tapsAction(pass), pass.taps.length)];
    case 'gauss':
    case 'graded':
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

function stepsOf(pass: Pass, isResult: boolean): PlanStep[] {
  const sizes = windowsOf(pass).map((window) =>
    pass.kind === 'box' || pass.kind === 'mean' ? surroundingsOf(pass, window) : window,
  );
  const copy = { action: 'copy', ...sizeOf(pass), draws: 1, fetches: 1, bytesPerTexel: 4 };
  const steps = sizes.flatMap(({ width, height }) => {
    const own = stepsIn(pass, { width, height });
    return own.map((step) => (isResult && step === own.at(-1) ? { ...step, bytesPerTexel: 4 } : step));
  });
  return pass.kind === 'composite' && pass.windows ? [copy, ...steps] : steps;
}

/**
 * Says which passes the WebGL2 back end would run on a premultiplied image, without running them. Under a mask,
 * a sigma map or a slanted ramp, `BlurRenderer` and `blurTrack` may take cheaper ways, which it does not count.
 */
export function describePlan(size: Size, options: BlurOptions = {}): PlanDescription {
  const checked = checkOptions(options);
  checkSize(size);
  const plan = planBlur({ width: size.width, height: size.height }, checked, 'gpu', undefined, planEffect);
  const result = resultOf(plan);
  const results = result.kind === 'patchwork' ? result.parts : [result];
  const passes = [...(plan.resizing?.passes ?? []), ...plan.passes];
  const steps = passes.flatMap((pass) => stepsOf(pass, results.includes(pass)));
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
