import { areaOf, grown, overlap, totalArea } from '../boxes.js';
import { effectOf, type CheckedOptions } from '../options.js';
import { regionBox } from '../shapes/coverage.js';
import type { Box, PlacedRegion, Size } from '../types.js';
import { clustered } from './clusters.js';
import { wholeOf } from './plan.js';
import { sizeOf, type CompositePass, type Raster, type Processor } from './passes.js';

/** Past this share of the image, one pass over all of it costs less than a copy and a pass over the windows. */
const MOST_WINDOWED_SHARE = 0.7;

/** About how far around its window a blur has to work, in sigmas. */
const WORKING_REACH = 4.5;

function windowsFor(
  regions: PlacedRegion[],
  size: Size,
  options: CheckedOptions,
  processor: Processor,
): Box[] | undefined {
  // A CPU would compute the whole effect again for each window.
  if (processor === 'cpu' && effectOf(options)) return undefined;
  const { sigma } = options;
  const whole = wholeOf(size);
  const boxes = regions.map((region) => regionBox(region, size)).filter(areaOf);
  // On a GPU the windows share their earlier passes. A CPU blurs each window and its surroundings separately.
  const workOnCpu = (box: Box): number =>
    areaOf(overlap(whole, grown(box, WORKING_REACH * sigma[0], WORKING_REACH * sigma[1])));
  const windows = clustered(boxes, processor === 'cpu' ? workOnCpu : areaOf);
  return totalArea(windows) < MOST_WINDOWED_SHARE * areaOf(whole) ? windows : undefined;
}

/** Skips a final bilinear upsample, since the composite's own fetch does the same. */
function beforeUpsample(raster: Raster): Raster {
  return raster.kind === 'taps' && raster.taps.length === 1 && raster.input.grids.some(({ step }) => step > 1)
    ? raster.input
    : raster;
}

type Parts = Pick<CompositePass, 'input' | 'weights' | 'sharp' | 'conversion' | 'regions'>;

export function planComposite(parts: Parts, options: CheckedOptions, processor: Processor): CompositePass {
  const { input, weights, sharp, regions } = parts;
  return {
    ...parts,
    kind: 'composite',
    input: beforeUpsample(input),
    weights: weights && beforeUpsample(weights),
    grids: sharp.grids,
    edges: ['clamp', 'clamp'],
    windows: regions && windowsFor(regions, sizeOf(sharp), options, processor),
  };
}
