import type { GradedPass } from '@gpu-blur/math/internal';
import bellSource from './bell.glsl';
import { along, readingInput, type PassRunner } from './context.js';
import shader from './graded.glsl';

export const runGraded: PassRunner<GradedPass> = (pass, target, context) => {
  const { axis, pairs, sigma, slope, saturation, inputVariance, input, isCutShort } = pass;
  const draw = {
    shader: `${bellSource}\n${shader}`,
    ...readingInput(pass, context),
    // The wide blurs cover most of a picture, and all have one length.
    defines: { NARROW: inputVariance === 0, CUT_SHORT: isCutShort, PAIRS: isCutShort && pairs },
    uniforms: {
      u_along: along(axis),
      u_sigma: [...slope, sigma],
      u_input: [saturation, inputVariance, input.grids[axis].step ** -2],
      u_pairs: pairs,
    },
  };
  context.device.draw(target(), draw);
};
