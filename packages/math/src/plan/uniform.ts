import type { CheckedOptions } from '../options.js';
import { resultSize } from '../result-size.js';
import type { Pair } from '../types.js';
import { planGaussian } from './gaussian.js';
import {
  convert,
  conversionOf,
  framingOf,
  needsConversion,
  passesFor,
  wholeOf,
  type Plan,
  type Source,
} from './plan.js';
import { sourceRaster, type Grid, type Processor } from './passes.js';

/** One Gaussian over the whole image, straight onto the pixels of the result. */
export function planUniform(stored: Source, options: CheckedOptions, processor: Processor): Plan {
  const { crop, area } = framingOf(stored);
  const size = resultSize(options, crop);
  const source = sourceRaster(crop);
  const output: Pair<Grid> = [
    { origin: area.x, step: area.width / size.width, size: size.width },
    { origin: area.y, step: area.height / size.height, size: size.height },
  ];
  const conversion = conversionOf(stored, options);
  const isCropped = crop.width < stored.width || crop.height < stored.height;
  // Filtering across the seam of a repeat needs the crop in a texture of its own.
  const copies = needsConversion(conversion) || (isCropped && options.edge === 'repeat');
  const result = planGaussian(copies ? convert(source, conversion) : source, options, processor, output);
  const cropped: Pair | undefined = isCropped ? [crop.x, crop.y] : undefined;
  return { source, cropped, passes: passesFor(result), mapBox: wholeOf(stored) };
}
