import type { GradedPass } from '@gpu-blur/math/internal';
import bellSource from './bell.glsl';
import { along, readingInput, type PassRunner } from './context.js';
import shader from './graded.glsl';

/** A sigma under 1 never takes more, even in linear light. */
const NARROW_PAIRS = 5;

export const runGraded: PassRunner<GradedPass> = (pass, target, context) => {
  const { axis, pairs, lines, firstSigma, lastSigma, saturation, inputVariance, input, isCutShort } = pass;
  const draw = {
    shader: `${bellSource}\n${shader}`,
    ...readingInput(pass, context),
    // The wide blurs cover most of an image and all have one length, so they always get a shader of their own.
    defines: {
      NARROW: inputVariance === 0 && pairs <= NARROW_PAIRS,
      CUT_SHORT: isCutShort,
      PAIRS: (isCutShort || !context.fewShaders) && pairs,
    },
    uniforms: {
      u_along: along(axis),
      u_lines: [
        ...pass.grids.map(({ origin }) => lines.start - origin),
        ...along(lines.axis).map((share) => share / Math.max(lines.length - 1, 1)),
      ],
      u_sigma: [firstSigma, lastSigma],
      u_input: [saturation, inputVariance, input.grids[axis].step ** -2],
      u_pairs: pairs,
    },
  };
  context.device.draw(target(), draw);
};
