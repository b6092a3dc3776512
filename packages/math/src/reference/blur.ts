import { boxKernel } from '../kernels/box.js';
import { gaussianKernel } from '../kernels/gaussian.js';
import { meanKernel } from '../kernels/mean.js';
import { checkOptions } from '../check-options.js';
import { checkFinite } from '../deep-pixels.js';
import { checkFrames, type Frame } from '../frames.js';
import { blursWhileResizing, effectOf, type CheckedOptions } from '../options.js';
import { toRgba } from '../pixels.js';
import { coverageAlongRow } from '../shapes/coverage.js';
import { resizedOptions } from '../resized-options.js';
import { resultSize } from '../result-size.js';
import { mapReader, MASK_EXPONENT, MASK_OWN_WEIGHT, maskWeightOptions } from '../shapes/mask.js';
import { placeShapes } from '../shapes/place.js';
import { rampStrength } from '../shapes/ramp.js';
import type { Axis, BlurOptions, DeepPixels, LenientOptions, Pair, Pixels } from '../types.js';
import { convolve, CUT_OFF_SIGMAS, type Plane } from './convolve.js';
import { clippedToAlpha, effectPlane, withHighlights } from './effects/effect.js';
import { resamplePlane } from './resample.js';
import {
  floatPlane,
  floatsOf,
  levelsOf,
  imagePlane,
  uint16sOf,
  WHITE_BYTE,
  WHITE_UINT16,
} from './samples.js';
import { convolveVarying } from './varying.js';

/** Premultiplied RGBA in 8-bit levels, not rounded. */
export interface ReferencePixels {
  data: Float64Array;
  width: number;
  height: number;
}

type Field = (x: number, y: number) => number;

function kernelFor(
  { method, sigma, radius, passes }: CheckedOptions,
  axis: Axis,
  strength: number,
): number[] {
  if (method === 'box') return boxKernel(radius[axis], passes);
  if (method === 'mean') return meanKernel(sigma[axis]);
  const scaled = sigma[axis] * strength;
  return gaussianKernel({ sigma: scaled, radius: Math.ceil(CUT_OFF_SIGMAS * scaled) });
}

function blurPlane(plane: Plane, options: CheckedOptions, strengthAt: Field | undefined): Float64Array {
  if (effectOf(options)) return effectPlane(plane, options);
  const kernels = (strength: number): Pair<number[]> => [
    kernelFor(options, 0, strength),
    kernelFor(options, 1, strength),
  ];
  if (!strengthAt) return convolve(plane, kernels(1), options.edge).data;
  return convolveVarying(plane, strengthAt, kernels, options.edge).data;
}

type Maps = Pick<Frame, 'sigmaMap' | 'mask'>;

/** Blurs an image, and composites the blur over the sharp image if there are regions or a mask. */
function composited(image: Plane, checked: CheckedOptions, maps: Maps): Plane {
  const { data: sharp, width, height } = image;
  const { ramp, regions } = placeShapes(checked, image);
  const read = (name: keyof Maps): Field | undefined => {
    const map = maps[name];
    return map && mapReader(toRgba(map), map, image);
  };
  const strengthAt: Field | undefined = ramp
    ? (x, y) => rampStrength(ramp, x + 0.5, y + 0.5)
    : read('sigmaMap');
  const maskAt = read('mask');
  const perPixel = (field: Field): Float64Array =>
    new Float64Array(width * height).map((_, pixel) => field(pixel % width, Math.floor(pixel / width)));
  const plane = (data: Float64Array): Plane => ({ data, width, height });

  const lit = withHighlights(sharp, checked.highlights);
  let blurred: Float64Array;
  if (maskAt) {
    const background = perPixel((x, y) => (1 - maskAt(x, y)) ** MASK_EXPONENT);
    const weights = plane(sharp.map((_, index) => background[index >> 2]));
    const weighted = plane(lit.map((value, index) => value * background[index >> 2]));
    const blurredWeights = blurPlane(weights, maskWeightOptions(checked), strengthAt);
    blurred = blurPlane(weighted, checked, strengthAt).map(
      (value, index) => (value + MASK_OWN_WEIGHT * sharp[index]) / (blurredWeights[index] + MASK_OWN_WEIGHT),
    );
  } else {
    blurred = blurPlane(plane(lit), checked, strengthAt);
  }

  if (!regions && !maskAt) return plane(blurred);

  const rows = Array.from({ length: height }, (_, y) =>
    regions?.map((region) => coverageAlongRow(region, y + 0.5)),
  );
  const blurShares = perPixel((x, y) => {
    const covered = rows[y]?.reduce((most, coverageAt) => Math.max(most, coverageAt(x + 0.5)), 0);
    return (covered ?? 1) * (1 - (maskAt?.(x, y) ?? 0));
  });
  return plane(
    blurred.map(
      (value, index) => blurShares[index >> 2] * value + (1 - blurShares[index >> 2]) * sharp[index],
    ),
  );
}

function resultFor(image: Plane, options: CheckedOptions, maps: Maps): Plane {
  const { width, height } = image;
  const { sigma, edge } = options;
  const resize = resultSize(options, image);
  if (resize.width === width && resize.height === height) return composited(image, options, maps);
  if (blursWhileResizing(options)) return resamplePlane(image, resize, sigma, edge);
  const resized = resizedOptions(options, image, { x: 0, y: 0, width, height }, resize);
  return composited(resamplePlane(image, resize, [0, 0], 'mirror'), resized, maps);
}

/** Stacks the frames of an animation vertically. */
function stacked(planes: Plane[]): Plane {
  const [first] = planes;
  if (planes.length === 1) return first;
  const data = new Float64Array(planes.length * first.data.length);
  planes.forEach((plane, index) => data.set(plane.data, index * first.data.length));
  return { data, width: first.width, height: planes.length * first.height };
}

/** For float or 16-bit pixels: the exact result, rounded once to the input's array type and channels. */
export function referenceBlur<Data extends Float32Array | Uint16Array>(
  pixels: DeepPixels<Data>,
  options?: BlurOptions & { sigmaMap?: Pixels; mask?: Pixels },
): DeepPixels<Data>;
/**
 * The exact result that every back end is measured against, in float64. Slow. `separable` and `mipmap`
 * stand for the true Gaussian; the other methods have kernels of their own. `dither` has no effect.
 */
export function referenceBlur(
  pixels: Pixels,
  options?: BlurOptions & { sigmaMap?: Pixels; mask?: Pixels },
): ReferencePixels;
export function referenceBlur(
  pixels: Pixels | DeepPixels,
  options?: LenientOptions<BlurOptions & { sigmaMap?: Pixels; mask?: Pixels }>,
): ReferencePixels | DeepPixels {
  const checked = checkOptions(options);
  const { source, frames } = checkFrames(pixels, options ?? {}, checked);
  const { depth, channels } = source;
  const { light } = checked;
  if (depth === 'float32') checkFinite(source);
  const planeOf = ({ pixels: frame }: Frame): Plane =>
    depth === 'float32'
      ? floatPlane(frame)
      : imagePlane(frame, depth === 'uint8' ? WHITE_BYTE : WHITE_UINT16, light);
  const blurred = stacked(frames.map((frame) => resultFor(planeOf(frame), checked, frame)));
  const result = checked.highlights ? clippedToAlpha(blurred) : blurred;
  const { width, height } = result;
  if (depth === 'uint8') return { data: levelsOf(result, WHITE_BYTE, light), width, height };
  const data = depth === 'float32' ? floatsOf(result, channels) : uint16sOf(result, channels, light);
  return channels === 4 ? { data, width, height } : { data, width, height, channels };
}
