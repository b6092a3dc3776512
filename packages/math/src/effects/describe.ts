import { sizeOf, type EffectPass } from '../plan/passes.js';
import type { PlanStep } from '../plan/plan-step.js';
import type { RadialStep } from './passes.js';

/** The fetches of a radial pass depend on the distance from the centre, so they are averaged over this many points a side. */
const SAMPLES = 8;

function meanFetches({ grids, input }: EffectPass, { center, reach, spacing, steps }: RadialStep): number {
  let sum = 0;
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    const shares = [sample % SAMPLES, Math.floor(sample / SAMPLES)].map((index) => (index + 0.5) / SAMPLES);
    const offsets = grids.map(
      ({ origin, size }, axis) => origin - input.grids[axis].origin + size * shares[axis] - center[axis],
    );
    const step = Math.min(Math.max(spacing / Math.hypot(...offsets), steps[0]), steps[1]);
    sum += 1 + (reach && 2 * Math.floor(reach / step));
  }
  return sum / SAMPLES ** 2;
}

/** The steps of a pass. Each has the pass's size and draws once into half floats, unless it says otherwise. */
export function describeEffect(
  pass: EffectPass,
): (Pick<PlanStep, 'action' | 'fetches'> & Partial<PlanStep>)[] {
  const { step } = pass;
  switch (step.type) {
    case 'slant': {
      const isCubic = step.softness !== undefined;
      const action = step.leavesImageSpace
        ? 'shear'
        : step.slope || isCubic
          ? 'shear back'
          : step.taps.length > 1
            ? 'streak'
            : 'copy';
      return [{ action, fetches: step.taps.length * (isCubic ? 3 : 1) }];
    }
    case 'disc': {
      const integers = { ...sizeOf(pass.input), bytesPerTexel: 16 };
      return [
        { action: 'convert', fetches: 1, ...integers },
        { action: 'sum pyramid along x', fetches: 1.5, draws: 2, ...integers },
        { action: 'prefix sums along x', fetches: Math.log2(integers.width) / 3 + 4 / 9, ...integers },
        { action: 'disc', fetches: 4 * step.runs.length },
      ];
    }
    case 'highlights':
      return [{ action: 'brighten highlights', fetches: 1 }];
    case 'radial':
      return [{ action: step.direction[0] ? 'zoom' : 'spin', fetches: meanFetches(pass, step) }];
    case 'blocks':
      return [
        {
          action: step.count > 1 ? `mean along ${step.axis ? 'y' : 'x'}` : 'draw blocks',
          fetches: step.count,
        },
      ];
  }
}
