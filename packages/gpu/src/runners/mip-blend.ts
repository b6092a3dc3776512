import { MIP_SHARP_VARIANCE, MIP_SWING, MIP_WIDENING, type MipBlendPass } from '@gpu-blur/math/internal';
import { IMAGE_SPACE, mapping, type PassRunner } from './context.js';
import { strengthArguments } from './shared-arguments.js';

export const runMipBlend: PassRunner<MipBlendPass> = (pass, target, context) => {
  const { input, coarser, grids, sigma, level } = pass;
  const inputs = {
    SOURCE: { surface: context.surfaceOf(input) },
    COARSER: { surface: context.surfaceOf(coarser) },
  };
  context.device.draw(target(), {
    kernel: 'mipBlend',
    inputs,
    toInput: mapping(grids, coarser.grids),
    uniforms: {
      toImage: mapping(grids, IMAGE_SPACE),
      sigma,
      texelArea: 4 ** level,
      widening: MIP_WIDENING,
      swing: MIP_SWING,
      sharpVariance: MIP_SHARP_VARIANCE,
    },
    strength: strengthArguments(context),
  });
};
