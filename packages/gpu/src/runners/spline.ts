import type { SplinePass } from '@gpu-blur/math/internal';
import { along, readingInput, type PassRunner } from './context.js';

export const runSpline: PassRunner<SplinePass> = (pass, target, context) => {
  const reading = readingInput(pass, context);
  context.device.draw(target(), { kernel: 'spline', ...reading, uniforms: { along: along(pass.axis) } });
};
