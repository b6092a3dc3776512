import { MIP_SHARP_VARIANCE, MIP_SWING, MIP_WIDENING, type MipBlendPass } from '@gpu-blur/math/internal';
import { including, mapping, IMAGE_SPACE, type PassRunner } from './context.js';
import shader from './mip-blend.glsl';
import { strengthLibrary } from './strength.js';

export const runMipBlend: PassRunner<MipBlendPass> = (pass, target, context) => {
  const draw = including(strengthLibrary(context), {
    shader,
    inputs: {
      SOURCE: { surface: context.surfaceOf(pass.input) },
      COARSER: { surface: context.surfaceOf(pass.coarser) },
    },
    toInput: mapping(pass.grids, pass.coarser.grids),
    uniforms: {
      u_toImage: mapping(pass.grids, IMAGE_SPACE),
      u_sigma: pass.sigma,
      u_texelArea: 4 ** pass.level,
      u_calibration: [MIP_WIDENING, MIP_SWING, MIP_SHARP_VARIANCE],
    },
  });
  context.device.draw(target(), draw);
};
