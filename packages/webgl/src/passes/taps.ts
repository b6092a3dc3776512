import { MAX_LISTED_TAPS, type TapsPass } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { readingInput, type PassRunner } from './context.js';
import shader from './taps.glsl';

export const runTaps: PassRunner<TapsPass> = (pass, target, context) => {
  const { taps, halves, overshoots } = pass;
  // Halvings read the most pixels, so they always get a shader of their own.
  const anyLength = overshoots || (context.fewShaders && !halves);
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: { TAPS: anyLength ? MAX_LISTED_TAPS : taps.length, ANY_LENGTH: anyLength },
    uniforms: {
      u_taps: taps.flat(),
      u_length: taps.length,
      u_overshoots: Number(!!overshoots && !context.unbounded),
    },
  };
  context.device.draw(target(), draw);
};

/** Unfiltered, so that nothing beside the copied texels is touched. */
export function copying(surface: Surface): Draw {
  return { shader, inputs: { SOURCE: { surface, whole: true } }, defines: { TAPS: 1 } };
}
