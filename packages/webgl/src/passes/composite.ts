import type { CompositePass } from '@gpu-blur/math/internal';
import shader from './composite.glsl';
import { including, type PassRunner } from './context.js';
import { decodingLibrary } from './decode.js';
import { drawCoverage } from './regions.js';

export const runComposite: PassRunner<CompositePass> = (
  { input, sharp, weights, regions, decoding },
  target,
  context,
) => {
  const { device, size, plan } = context;
  const inputs = {
    PICTURE_IN: { surface: context.surfaceOf(sharp) },
    BLURRED: { surface: context.surfaceOf(input) },
    WEIGHTS: weights && { surface: context.surfaceOf(weights) },
    COVERAGE: regions && { surface: drawCoverage(device, size, regions) },
  };
  const draw = { shader, inputs, defines: { RESIZED: !!plan.resizing } };
  device.draw(target(), including(decodingLibrary(decoding, context), draw));
};
