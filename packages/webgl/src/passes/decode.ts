import { MASK_EXPONENT, MASK_OWN_WEIGHT, type DecodePass, type Decoding } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import { including, readingInput, toMap, type PassContext, type PassRunner } from './context.js';
import shader from './decode.glsl';
import decodingSource from './decoding.glsl';

/** Supplies `decoded(color)` and, under a mask, `background(point)`. */
export function decodingLibrary(
  { premultiplies, linearises }: Decoding,
  { mask, plan, white }: PassContext,
): Draw {
  return {
    shader: decodingSource,
    inputs: { MASK: mask && { surface: mask } },
    defines: { DECODE_LIGHT: linearises, STRAIGHT_SOURCE: premultiplies },
    uniforms: mask && {
      u_toMask: toMap(mask, plan),
      u_maskWeights: [MASK_EXPONENT, MASK_OWN_WEIGHT * white, white],
    },
  };
}

export const runDecode: PassRunner<DecodePass> = (pass, target, context) => {
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: { WEIGHTS_ONLY: pass.weighs === 'weights' },
  };
  context.device.draw(target(), including(decodingLibrary(pass.decoding, context), draw));
};
