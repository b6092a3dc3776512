import { MASK_EXPONENT, MASK_OWN_WEIGHT } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import { toMap, type PassContext } from './context.js';
import shader from './mask.glsl';

/** Under a mask, supplies `background(point)` and `maskWeight(point)`. */
export function maskLibrary({ mask, plan, white }: PassContext): Draw {
  return {
    shader,
    inputs: { MASK: mask && { surface: mask } },
    defines: { MASK_EXPONENT },
    uniforms: mask && { u_toMask: toMap(mask, plan), u_maskWeights: [MASK_OWN_WEIGHT * white, white] },
  };
}
