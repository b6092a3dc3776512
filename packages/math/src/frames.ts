// sharp gives an animation as one tall image, with the height of a frame in `pageHeight`.
import { isGiven } from './checks.js';
import { checkAnyPixels, type Depth } from './deep-pixels.js';
import { BlurError, show } from './errors.js';
import { fromConfidences } from './masks/confidences.js';
import { refinedMask } from './masks/refine.js';
import type { CheckedOptions } from './options.js';
import { BYTES, checkPixels } from './pixels.js';
import type { Checked, Confidences, DeepPixels, Pixels } from './types.js';

type AnyPixels = Pixels | DeepPixels;

/** One frame of an animation, with its maps. */
export interface Frame {
  pixels: Checked<AnyPixels>;
  sigmaMap?: Checked<Pixels>;
  mask?: Checked<Pixels>;
}

function frameCountOf(pixels: AnyPixels, name: string): number {
  const { height, pageHeight } = pixels ?? {};
  if (!isGiven(pageHeight) || pageHeight >= height) return 1;
  if (Number.isInteger(pageHeight) && pageHeight > 0 && height % pageHeight === 0) return height / pageHeight;
  throw new BlurError(
    'invalid-source',
    `The ${name} pageHeight must be a whole number that divides its height of ${show(height)}, but is ${show(pageHeight)}.`,
  );
}

function split<Given extends Checked<AnyPixels>>(pixels: Given, count: number): Given[] {
  const length = pixels.data.length / count;
  return Array.from({ length: count }, (_, index) => ({
    ...pixels,
    data: pixels.data.subarray(index * length, (index + 1) * length),
    height: pixels.height / count,
  }));
}

/** Returns a map for each frame. A map that is not an animation is used for every frame. */
function mapsFor(map: Pixels | null | undefined, name: string, frameCount: number): Checked<Pixels>[] {
  if (!isGiven(map)) return [];
  const count = frameCount > 1 ? frameCountOf(map, name) : 1;
  if (count === 1) return Array<Checked<Pixels>>(frameCount).fill(checkPixels(map, name));
  if (count === frameCount) return split(checkPixels(map, name, BYTES, count), count);
  throw new BlurError('invalid-source', `The ${name} has ${count} frames, but the source has ${frameCount}.`);
}

/** Validates a caller's pixels and maps, and splits them into frames. An ordinary image is a single frame. */
export function checkFrames(
  pixels: AnyPixels,
  maps: { sigmaMap?: Pixels | null; mask?: Pixels | Confidences | null },
  options: CheckedOptions,
): { source: Checked<AnyPixels> & { depth: Depth }; frames: Frame[] } {
  const count = frameCountOf(pixels, 'source');
  const source = checkAnyPixels(pixels, options, count);
  const sigmaMaps = mapsFor(maps.sigmaMap, 'sigmaMap', count);
  const frameSize = { width: source.width, height: source.height / count };
  const masks = mapsFor(fromConfidences(maps.mask, frameSize), 'mask', count);
  const refines = options.refinesMask && masks.length > 0;
  if (refines && source.depth !== 'uint8')
    throw new BlurError(
      'invalid-option',
      `refineMask needs 8-bit pixels, but the source holds ${source.depth}.`,
    );
  const frames = split(source, count).map((frame, index) => ({
    pixels: frame,
    sigmaMap: sigmaMaps[index],
    mask: refines ? refinedMask(frame as Checked<Pixels>, masks[index]) : masks[index],
  }));
  return { source, frames };
}
