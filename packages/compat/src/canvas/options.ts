import type { Size } from '@gpu-blur/math';
import { checkObject, checkPlainOptions, isGiven, type Box, type Pair } from '@gpu-blur/math/internal';
import { readNumber } from '@gpu-blur/math/internal/checks.js';
import { warnOfUnknownKeys, type KnownKeys } from '@gpu-blur/math/internal/unknown-keys.js';

/** Options of {@link drawBlurred}. The place and the size are those of `drawImage`, so the transform applies to them. */
export interface DrawBlurredOptions {
  /** In pixels of the canvas, whatever the transform. A pair gives each of the canvas's axes its own. Default 6. */
  sigma?: number | readonly [x: number, y: number];
  /** The left edge of the image. Default 0. */
  x?: number;
  /** The top edge of the image. Default 0. */
  y?: number;
  /** By default the width of the source or of `crop`. If only `height` is given, the image keeps its proportions. */
  width?: number;
  /** By default the height of the source or of `crop`. If only `width` is given, the image keeps its proportions. */
  height?: number;
  /** The part of the source to draw, as the first four numbers of the longest form of `drawImage` give it. */
  crop?: { x: number; y: number; width: number; height: number };
}

/** Valid options with every default filled in. The boxes have no negative sizes. */
export interface Placement {
  sigma: Pair;
  crop?: Box;
  destination: Box;
}

const KEYS: KnownKeys = {
  owner: 'the options of drawBlurred',
  keys: ['sigma', 'x', 'y', 'width', 'height', 'crop'],
  synonyms: { blur: 'sigma', radius: 'sigma', filter: 'sigma', strength: 'sigma', left: 'x', top: 'y' },
};

/** For `drawImage`, a negative size extends the rectangle the other way, and does not flip the image. */
function normalised({ x, y, width, height }: Box): Box {
  return {
    x: x + Math.min(width, 0),
    y: y + Math.min(height, 0),
    width: Math.abs(width),
    height: Math.abs(height),
  };
}

function checkCrop(given: unknown): Box {
  const crop = checkObject('crop', given, '{ x, y, width, height }');
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
    readNumber(`crop.${key}`, crop[key]),
  );
  return normalised({ x, y, width, height });
}

export function checkPlacement(given: DrawBlurredOptions | undefined, source: Size): Placement {
  const options = checkObject('options', given ?? {}, 'an object such as { x: 0, y: 0, sigma: 6 }');
  warnOfUnknownKeys(options, KEYS);
  const { sigma } = checkPlainOptions({ sigma: options.sigma });
  const crop = isGiven(options.crop) ? checkCrop(options.crop) : undefined;
  const [x = 0, y = 0, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
    isGiven(options[key]) ? readNumber(key, options[key]) : undefined,
  );
  const natural = crop ?? source;
  const proportional = (side: keyof Size, other: keyof Size, otherLength = natural[other]): number =>
    natural[other] && (natural[side] * Math.abs(otherLength)) / natural[other];
  const destination = normalised({
    x,
    y,
    width: width ?? proportional('width', 'height', height),
    height: height ?? proportional('height', 'width', width),
  });
  return { sigma, crop, destination };
}
