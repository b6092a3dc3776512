import { MAX_LISTED_TAPS, type Tap, type TapsPass } from '@gpu-blur/math/internal';
import type { Draw } from '../kernels.js';
import type { Surface } from '../surface.js';
import { readingInput, type PassRunner } from './context.js';

export const ONE_TAP: readonly Tap[] = [[0, 0, 1]];

export const runTaps: PassRunner<TapsPass> = (pass, target, context) => {
  const { device } = context;
  const { taps, isDownsample, overshoots = false } = pass;
  const reading = readingInput(pass, context);
  // Downsamples read the most pixels, so they always get a shader of their own.
  const anyCount = overshoots || (device.priority === 'responsiveness' && !isDownsample);
  if (!anyCount && (isDownsample || taps.length === 1))
    return device.draw(target(), { kernel: 'fixedTaps', ...reading, constants: { TAPS: taps } });
  device.draw(target(), {
    kernel: 'taps',
    ...reading,
    constants: { MOST_TAPS: anyCount ? MAX_LISTED_TAPS : taps.length, ANY_COUNT: anyCount },
    uniforms: { taps: taps.flat(), count: taps.length, clamps: overshoots && !context.unbounded },
  });
};

/** An unfiltered copy, which reads nothing outside the copied texels. */
export function copying(surface: Surface): Draw {
  const inputs = { SOURCE: { surface, unfiltered: true } };
  return { kernel: 'fixedTaps', constants: { TAPS: ONE_TAP }, inputs };
}
