import type { CompositePass } from '@gpu-blur/math/internal';
import { readingInput, type PassRunner } from './context.js';
import { drawCoverage } from './regions.js';
import { conversionConstants, maskArguments } from './shared-arguments.js';

export const runComposite: PassRunner<CompositePass> = (pass, target, context) => {
  const { input, sharp, weights, regions, conversion, windows } = pass;
  const { device, size, plan } = context;
  const copy = {
    kernel: 'composite',
    constants: { ...conversionConstants(conversion, context), RESIZED: !!plan.resizing },
    inputs: { SHARP: { surface: context.surfaceOf(sharp), unfiltered: true } },
    mask: maskArguments(context),
  } as const;
  const copyAll = (): void => device.draw({ ...target(), windows: undefined }, copy);
  if (windows?.length === 0 || input === sharp) return copyAll();

  const reading = readingInput(pass, context);
  const inputs = {
    ...copy.inputs,
    ...reading.inputs,
    WEIGHTS: weights && weights !== input ? { surface: context.surfaceOf(weights) } : undefined,
    COVERAGE: regions && { surface: drawCoverage(device, size, regions, windows), unfiltered: true },
  };
  if (windows) copyAll();
  device.draw(target(), { ...copy, inputs, toInput: reading.toInput });
};
