import { resultSize } from '../result-size.js';
import type { Pair } from '../types.js';
import { planGaussian } from './gaussian.js';
import { decode, decodingOf, framingOf, needsDecoding, passesFor, wholeOf, type Planner } from './job.js';
import { sourceLayer, type Grid } from './passes.js';

/** One Gaussian over the whole picture, straight onto the pixels of the result. It needs no other planner. */
export const planUniform: Planner = (stored, options, processor = 'gpu') => {
  const { crop, area } = framingOf(stored);
  const size = resultSize(options, crop);
  const source = sourceLayer(crop);
  const output: Pair<Grid> = [
    { origin: area.x, step: area.width / size.width, size: size.width },
    { origin: area.y, step: area.height / size.height, size: size.height },
  ];
  const decoding = decodingOf(stored, options);
  const isCropped = crop.width < stored.width || crop.height < stored.height;
  // Only a picture of its own can be filtered across the seam of a repeat.
  const copies = needsDecoding(decoding) || (isCropped && options.edge === 'repeat');
  const result = planGaussian(copies ? decode(source, decoding) : source, options, processor, output);
  return {
    source,
    cropped: isCropped ? [crop.x, crop.y] : undefined,
    passes: passesFor(result),
    mapBox: wholeOf(stored),
  };
};
