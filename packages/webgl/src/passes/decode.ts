import type { ConvertPass, Conversion } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import { including, readingInput, type PassContext, type PassRunner } from './context.js';
import shader from './decode.glsl';
import decodingSource from './decoding.glsl';
import { maskLibrary } from './mask.js';
import { fixedTaps } from './taps.js';

/** Supplies `decoded(color)`, and the mask's functions. */
export function decodingLibrary({ premultiplies, linearises }: Conversion, context: PassContext): Draw {
  return including(maskLibrary(context), {
    shader: decodingSource,
    defines: {
      DECODE_LIGHT: linearises,
      UNBOUNDED: context.unbounded,
      STRAIGHT_SOURCE: premultiplies,
    },
  });
}

export const runDecode: PassRunner<ConvertPass> = (pass, target, context) => {
  const { taps, edges, weighs } = pass;
  const { inputs, toInput } = readingInput(pass, context);
  const [left, top] = context.plan.cropped ?? [0, 0];
  const { width, height } = context.size;
  const draw = {
    shader,
    inputs: { SOURCE: { surface: inputs.SOURCE.surface, whole: true } },
    toInput,
    defines: { ...fixedTaps(taps), WEIGHTS_ONLY: weighs === 'weights' },
    uniforms: {
      u_picture: [left + 0.5, top + 0.5, left + width - 0.5, top + height - 0.5],
      u_fade: edges.map((edge) => Number(edge === 'transparent')),
    },
  };
  context.device.draw(target(), including(decodingLibrary(pass.conversion, context), draw));
};
