// The package's index does not lead here, so that a bundler can leave the effects in a chunk of their own.
import type { EffectPass } from '@gpu-blur/math/internal';
import { MAX_SLANT_TAPS } from '@gpu-blur/math/internal/effects/limits.js';
import { planEffect } from '@gpu-blur/math/internal/effects/plan-effect.js';
import { along, mapping, type Effects, type PassRunner } from '../runners/context.js';
import { drawDisc } from './disc.js';

const runEffect: PassRunner<EffectPass> = (pass, target, context) => {
  const { step, input, grids, edges } = pass;
  const { device } = context;
  const surface = context.surfaceOf(input);
  const toInput = mapping(grids, input.grids);
  const filtered = { SOURCE: { surface, edges } };
  const unfiltered = { SOURCE: { surface, edges, unfiltered: true } };
  switch (step.type) {
    case 'slant': {
      const { axis, scale, offset, slope, cycle, softness, taps } = step;
      return device.draw(target(), {
        kernel: 'slant',
        constants: { TAP_CAPACITY: MAX_SLANT_TAPS },
        inputs: filtered,
        toInput: [...scale, ...offset],
        uniforms: {
          along: along(axis),
          slope,
          cycle: [cycle?.start ?? 0, cycle?.period ?? 0],
          isCubic: softness !== undefined,
          softness: softness ?? 0,
          taps: taps.flat(),
          count: taps.length,
        },
      });
    }
    case 'disc':
      return drawDisc(step, surface, toInput, target, context);
    case 'highlights':
      return device.draw(target(), {
        kernel: 'highlights',
        inputs: unfiltered,
        uniforms: { gain: step.gain, threshold: step.threshold },
      });
    case 'radial': {
      const { direction, center, aspect, deviation, reach, spacing, steps } = step;
      const uniforms = { direction, center, aspect, deviation, reach, spacing, steps };
      return device.draw(target(), { kernel: 'radial', inputs: filtered, toInput, uniforms });
    }
    case 'blocks':
      return device.draw(target(), {
        kernel: 'blocks',
        inputs: unfiltered,
        toInput,
        uniforms: { along: along(step.axis), count: step.count },
      });
  }
};

export const EFFECTS: Effects = { plan: planEffect, run: runEffect };
