import { blursWhileResizing, type CheckedOptions } from '../options.js';
import { resizedOptions } from '../resized-options.js';
import { maskWeightOptions } from '../shapes/mask.js';
import { placeShapes } from '../shapes/place.js';
import type { Box, Size } from '../types.js';
import {
  decode,
  decodingOf,
  framingOf,
  needsDecoding,
  passesFor,
  wholeOf,
  type Plan,
  type Planner,
} from './job.js';
import { PLANNERS } from './methods.js';
import { sourceLayer, type Decoding, type Processor } from './passes.js';
import { planUniform } from './uniform.js';

const DECODED: Decoding = { premultiplies: false, linearises: false };

function planAtOwnSize(
  size: Size,
  decoding: Decoding,
  options: CheckedOptions,
  processor: Processor,
): Omit<Plan, 'mapBox'> {
  const source = sourceLayer(size);
  const { ramp, regions } = placeShapes(options, size);
  const { hasMask } = options;
  const blur = PLANNERS[options.method];
  const colours =
    hasMask || needsDecoding(decoding) ? decode(source, decoding, hasMask ? 'colours' : undefined) : source;
  let result = blur(colours, options, processor);
  if (hasMask || regions) {
    const weights = hasMask
      ? blur(decode(source, decoding, 'weights'), maskWeightOptions(options), processor)
      : undefined;
    const { grids } = source;
    result = {
      kind: 'composite',
      input: result,
      grids,
      edges: ['clamp', 'clamp'],
      sharp: source,
      decoding,
      weights,
      regions,
    };
  }
  return { source, passes: passesFor(result), ramp };
}

export const planBlur: Planner = (stored, options, processor = 'gpu') => {
  const { crop, area } = framingOf(stored);
  const size = options.resize ?? crop;
  const isWhole = ({ x, y, width, height }: Box): boolean =>
    !x && !y && width === stored.width && height === stored.height;
  if ([crop, area, wholeOf(size)].every(isWhole))
    return {
      ...planAtOwnSize(stored, decodingOf(stored, options), options, processor),
      mapBox: wholeOf(stored),
    };
  if (blursWhileResizing(options)) return planUniform(stored, options, processor);

  const reachesOut = area.width > crop.width + 1 || area.height > crop.height + 1;
  const [scaleX, scaleY] = [size.width / area.width, size.height / area.height];
  return {
    ...planAtOwnSize(size, DECODED, resizedOptions(options, crop, area, size), processor),
    resizing: planUniform(
      stored,
      { ...options, sigma: [0, 0], edge: reachesOut ? options.edge : 'mirror' },
      processor,
    ),
    mapBox: {
      x: -(crop.x + area.x) * scaleX,
      y: -(crop.y + area.y) * scaleY,
      width: stored.width * scaleX,
      height: stored.height * scaleY,
    },
  };
};
