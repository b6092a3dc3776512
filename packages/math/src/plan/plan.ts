import type { CheckedOptions } from '../options.js';
import { blursWhileResizing, resizedOptions } from '../resize.js';
import { maskWeightOptions } from '../shapes/mask.js';
import { placeShapes } from '../shapes/place.js';
import type { Box, Pair, Ramp, Size } from '../types.js';
import { planGaussian } from './gaussian.js';
import { PLANNERS } from './methods.js';
import { AXES, inputsOf, resample, sameGrid, sourceLayer, type DecodePass, type Decoding, type Grid, type Layer, type Pass, type Processor, type SourceLayer } from './passes.js';

/** Which part of a source is blurred, and which part of that is shown. In pixels of the source. */
export interface Framing {
  /** Whole pixels. The picture ends here, and shapes are placed from its corner. */
  crop: Box;
  /** What the result covers, from the crop's corner. It may reach past the crop. */
  area: Box;
}

/** What a planner has to know of the stored picture. */
export interface Source extends Size {
  /** It is not premultiplied. */
  straight?: boolean;
  /** By default all is blurred and shown. */
  framing?: Framing;
}

/** A whole job, from decoding to compositing, which a back end only carries out. */
export interface Plan {
  source: SourceLayer;
  /** Where the source layer starts in the stored picture, if it is a part of it. */
  cropped?: Pair;
  /** Where the source layer is not the stored picture: the plan that gives it its size. */
  resizing?: Plan;
  /** In order. The last one writes the result. */
  passes: Pass[];
  /** Where a sigma map and a mask lie, in picture space. */
  mapBox: Box;
  ramp?: Ramp;
}

const DECODED: Decoding = { premultiplies: false, linearises: false };

function decode(input: SourceLayer, decoding: Decoding, weighs?: DecodePass['weighs']): DecodePass {
  // A mask may be another each time.
  const reuseKey = weighs ? undefined : `decoded ${decoding.linearises},`;
  return { kind: 'decode', input, grids: input.grids, edges: ['clamp', 'clamp'], decoding, weighs, reuseKey };
}

function needsDecoding({ premultiplies, linearises }: Decoding): boolean {
  return premultiplies || linearises;
}

function passesFor(result: Layer): Pass[] {
  const ordered = new Set<Pass>();
  const visit = (layer: Layer): void => {
    if (layer.kind === 'source' || ordered.has(layer)) return;
    inputsOf(layer).forEach(visit);
    ordered.add(layer);
  };
  visit(result.kind === 'source' ? resample(result, result.grids) : result);
  return [...ordered];
}

function planAtOwnSize(size: Size, decoding: Decoding, options: CheckedOptions, processor: Processor): Omit<Plan, 'mapBox'> {
  const source = sourceLayer(size);
  const { ramp, regions } = placeShapes(options, size);
  const { hasMask } = options;
  const blur = PLANNERS[options.method];
  const colours = hasMask || needsDecoding(decoding) ? decode(source, decoding, hasMask ? 'colours' : undefined) : source;
  let result = blur(colours, options, processor);
  if (hasMask || regions) {
    const weights = hasMask ? blur(decode(source, decoding, 'weights'), maskWeightOptions(options), processor) : undefined;
    const { grids } = source;
    result = { kind: 'composite', input: result, grids, edges: ['clamp', 'clamp'], sharp: source, decoding, weights, regions };
  }
  return { source, passes: passesFor(result), ramp };
}

export function planBlur(stored: Source, options: CheckedOptions, processor: Processor = 'gpu'): Plan {
  const whole = { x: 0, y: 0, width: stored.width, height: stored.height };
  const { crop, area } = stored.framing ?? { crop: whole, area: whole };
  const size = options.resize ?? crop;
  const decoding = { premultiplies: !!stored.straight, linearises: options.light === 'linear' };
  const source = sourceLayer(crop);
  const output: Pair<Grid> = [
    { origin: area.x, step: area.width / size.width, size: size.width },
    { origin: area.y, step: area.height / size.height, size: size.height },
  ];
  const isCropped = crop.width < stored.width || crop.height < stored.height;
  const resamples = !AXES.every((axis) => sameGrid(output[axis], source.grids[axis]));
  if (!isCropped && !resamples) return { ...planAtOwnSize(stored, decoding, options, processor), mapBox: whole };

  const planResizing = (blur: CheckedOptions): Plan => {
    // Only a picture of its own can be filtered across the seam of a repeat.
    const copies = needsDecoding(decoding) || (isCropped && blur.edge === 'repeat');
    const result = planGaussian(copies ? decode(source, decoding) : source, blur, processor, output);
    return { source, cropped: isCropped ? [crop.x, crop.y] : undefined, passes: passesFor(result), mapBox: whole };
  };
  if (blursWhileResizing(options)) return planResizing(options);

  const reachesOut = area.width > crop.width + 1 || area.height > crop.height + 1;
  const [{ step: stepX }, { step: stepY }] = output;
  return {
    ...planAtOwnSize(size, DECODED, resizedOptions(options, crop, area, size), processor),
    resizing: planResizing({ ...options, sigma: [0, 0], edge: reachesOut ? options.edge : 'mirror' }),
    mapBox: {
      x: -(crop.x + area.x) / stepX,
      y: -(crop.y + area.y) / stepY,
      width: stored.width / stepX,
      height: stored.height / stepY,
    },
  };
}

export function resultOf({ passes }: Plan): Pass {
  return passes[passes.length - 1];
}
