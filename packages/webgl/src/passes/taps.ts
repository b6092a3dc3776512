import type { TapsPass } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { readingInput, type PassRunner } from './context.js';
import shader from './taps.glsl';

export const runTaps: PassRunner<TapsPass> = (pass, target, context) => {
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: { TAPS: pass.taps.length },
    uniforms: { u_taps: pass.taps.flat() },
  };
  context.device.draw(target(), draw);
};

export function copying(surface: Surface): Draw {
  return { shader, inputs: { SOURCE: { surface } }, defines: { TAPS: 1 } };
}
