import type { SplinePass } from '@gpu-blur/math/internal';
import { along, readingInput, type PassRunner } from './context.js';
import shader from './spline.glsl';

export const runSpline: PassRunner<SplinePass> = (pass, target, context) => {
  const draw = { shader, ...readingInput(pass, context), uniforms: { u_along: along(pass.axis) } };
  context.device.draw(target(), draw);
};
