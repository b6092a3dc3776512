import type { CompositePass } from '@gpu-blur/math/internal';
import shader from './composite.glsl';
import { including, readingInput, type PassRunner } from './context.js';
import { decodingLibrary } from './decode.js';
import { drawCoverage } from './regions.js';

export const runComposite: PassRunner<CompositePass> = (pass, target, context) => {
  const { input, sharp, weights, regions, conversion, windows } = pass;
  const { device, size, plan } = context;
  const copy = including(decodingLibrary(conversion, context), {
    shader,
    inputs: { IMAGE_IN: { surface: context.surfaceOf(sharp), whole: true } },
    defines: { RESIZED: !!plan.resizing },
  });
  if (windows?.length === 0 || input === sharp) return device.draw({ ...target(), windows: undefined }, copy);

  const { inputs, toInput } = readingInput(pass, context);
  const blend = {
    ...copy,
    toInput,
    inputs: {
      ...copy.inputs,
      ...inputs,
      WEIGHTS: weights && weights !== input ? { surface: context.surfaceOf(weights) } : undefined,
      COVERAGE: regions && { surface: drawCoverage(device, size, regions, windows), whole: true },
    },
  };
  if (windows) device.draw({ ...target(), windows: undefined }, copy);
  device.draw(target(), blend);
};
