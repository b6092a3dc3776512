import { perAxis, type ConvertPass } from '@gpu-blur/math/internal';
import { readingInput, type PassRunner } from './context.js';
import { conversionConstants, maskArguments } from './shared-arguments.js';
import { ONE_TAP } from './taps.js';

export const runConvert: PassRunner<ConvertPass> = (pass, target, context) => {
  const { taps = ONE_TAP, edges, weighs, conversion } = pass;
  const { inputs, toInput } = readingInput(pass, context);
  const [left, top] = context.plan.cropped ?? [0, 0];
  const { width, height } = context.size;
  const constants = conversionConstants(conversion, context);
  context.device.draw(target(), {
    kernel: 'convert',
    constants: { ...constants, TAPS: taps, WEIGHTS_ONLY: weighs === 'weights' },
    inputs: { SOURCE: { surface: inputs.SOURCE.surface, unfiltered: true } },
    toInput,
    uniforms: {
      firstPixel: [left + 0.5, top + 0.5],
      lastPixel: [left + width - 0.5, top + height - 0.5],
      fade: perAxis((axis) => Number(edges[axis] === 'transparent')),
    },
    mask: maskArguments(context),
  });
};
