import { perAxis, type GradedPass } from '@gpu-blur/math/internal';
import { along, readingInput, type PassRunner } from './context.js';

/** A sigma under 1 never takes more pairs than this, even in linear light. */
const NARROW_PAIRS = 5;

export const runGraded: PassRunner<GradedPass> = (pass, target, context) => {
  const { device } = context;
  const { axis, pairs, lines, grids, saturation, inputVariance, isCutShort } = pass;
  const reading = readingInput(pass, context);
  device.draw(target(), {
    kernel: 'graded',
    ...reading,
    constants: {
      NARROW: inputVariance === 0 && pairs <= NARROW_PAIRS,
      CUT_SHORT: isCutShort,
      // The wide blurs cover most of an image and all have one length, so they always get a shader of their own.
      PAIRS: isCutShort || device.priority === 'speed' ? pairs : undefined,
    },
    uniforms: {
      along: along(axis),
      firstLine: perAxis((each) => lines.start - grids[each].origin),
      lineShare: perAxis((each) => along(lines.axis)[each] / Math.max(lines.length - 1, 1)),
      sigmas: [pass.firstSigma, pass.lastSigma],
      saturation,
      inputVariance,
      inputStep: pass.input.grids[axis].step,
      pairs,
    },
  });
};
