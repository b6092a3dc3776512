import { MAX_LISTED_TAPS, type Tap, type TapsPass } from '@gpu-blur/math/internal';
import type { Defines, Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import { readingInput, type PassRunner } from './context.js';
import shader from './taps.glsl';

/**
 * Writes taps into a shader, as `SUM_OF_TAPS(function)`. Taps in one row or column then share the work of finding
 * it. Only for the few lists that do not depend on sigma.
 */
export function fixedTaps(taps: readonly Tap[] = [[0, 0, 1]]): Defines {
  return { 'SUM_OF_TAPS(f)': taps.map((tap) => `f(vec3(${tap}))`).join('+') };
}

export const runTaps: PassRunner<TapsPass> = (pass, target, context) => {
  const { taps, isDownsample, overshoots } = pass;
  // Halvings read the most pixels, so they always get a shader of their own.
  const anyLength = overshoots || (context.fewShaders && !isDownsample);
  const isFixed = !anyLength && (isDownsample || taps.length === 1);
  const draw = {
    shader,
    ...readingInput(pass, context),
    defines: isFixed
      ? fixedTaps(taps)
      : { TAPS: anyLength ? MAX_LISTED_TAPS : taps.length, ANY_LENGTH: anyLength },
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
  return { shader, inputs: { SOURCE: { surface, whole: true } }, defines: fixedTaps() };
}
