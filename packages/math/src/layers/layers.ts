import { overlap, union } from '../boxes.js';
import { PIXEL_VARIANCE } from '../kernels/pixel.js';
import { checkSize } from '../limits.js';
import { checkOptions } from '../check-options.js';
import type { CheckedOptions } from '../options.js';
import { placeShapes } from '../shapes/place.js';
import type { BlurOptions, Box, PlacedRegion, Ramp, Size } from '../types.js';
import { boundsOf, cornersOf, percent, tidy } from './css.js';
import { levelsFor } from './levels.js';
import { extentOf, opacityRamp, rampMask } from './ramp-mask.js';
import { placedImage, polygonClip, regionImages } from './region-mask.js';

/** One absolutely positioned element of a stack that blurs what lies behind it. */
export interface BackdropLayer {
  /** The blur that this layer adds to the layers below. */
  sigma: number;
  /** The layer's position in the box, its `backdrop-filter` and its mask, keyed by CSS property. */
  style: Record<string, string>;
}

/** A backdrop filter reads only inside its own box, so a layer extends this many sigmas past its mask. */
const REACH = 2.5;

/** The compositor draws every image of a mask, so with more regions than this their bounding box is blurred instead. */
const MAX_MASKED_REGIONS = 64;

/** A blur this narrow stays within its pixel. */
const UNSEEN_SIGMA = 0.15;

/** The sigma that one layer adds, and the layer's opacity across the box. */
interface Step {
  sigma: number;
  opacity?: Ramp;
}

/** Variances add, so a layer that sees the layers below it supplies only the variance that they lack. */
function stepsFor(sigma: number, ramp: Ramp | undefined, size: Size, seesLowerLayers: boolean): Step[] {
  if (!ramp) return [{ sigma }];
  return levelsFor(ramp, sigma, size).map((level, index, levels) => {
    const below = levels[index - 1] ?? Math.min(UNSEEN_SIGMA, level / 2);
    // A browser's kernel is not integrated over the pixel, so a layer that blurs the sharp backdrop adds that variance.
    const variance = index && seesLowerLayers ? level ** 2 - below ** 2 : level ** 2 + PIXEL_VARIANCE;
    return { sigma: Math.sqrt(variance), opacity: opacityRamp(ramp, below / sigma, level / sigma) };
  });
}

function layerFor(
  { sigma, opacity }: Step,
  regions: PlacedRegion[] | undefined,
  whole: Box,
): BackdropLayer | undefined {
  const shapes = regions ? overlap(whole, boundsOf(regions.flatMap(cornersOf))) : whole;
  const needed = shapes.width > 0 && shapes.height > 0 && (opacity ? extentOf(opacity, shapes) : shapes);
  if (!needed || needed.width <= 0 || needed.height <= 0) return undefined;
  const [x, y] = [Math.floor(needed.x - REACH * sigma), Math.floor(needed.y - REACH * sigma)];
  const [right, bottom] = [needed.x + needed.width, needed.y + needed.height].map((end) =>
    Math.ceil(end + REACH * sigma),
  );
  const box = overlap(whole, { x, y, width: right - x, height: bottom - y });

  const fade = opacity && rampMask(opacity, box);
  const shapeImages = regions?.flatMap(regionImages).map((image) => placedImage(image, box)) ?? [];
  const mask = (fade ? [shapeImages.length ? `${fade} intersect` : fade, ...shapeImages] : shapeImages).join(
    ', ',
  );
  const clip = regions && polygonClip(regions[0], box);
  const filter = `blur(${tidy(sigma)}px)`;
  const style = {
    left: percent(box.x / whole.width),
    top: percent(box.y / whole.height),
    width: percent(box.width / whole.width),
    height: percent(box.height / whole.height),
    '-webkit-backdrop-filter': filter,
    'backdrop-filter': filter,
    ...(mask && { mask }),
    ...(clip && { 'clip-path': clip }),
  };
  return { sigma, style };
}

/** Regions share layers, except that each polygon needs its own, since a layer has only one `clip-path`. */
function groupsOf(regions: PlacedRegion[]): PlacedRegion[][] {
  const shown = regions.filter(({ width, height }) => width > 0 && height > 0);
  if (shown.length > MAX_MASKED_REGIONS) {
    const box = shown.reduce<Box>(union, shown[0]);
    return [[{ shape: 'rect', round: 0, feather: 0, ...box }]];
  }
  const polygons = shown.filter(({ polygon }) => polygon).map((region) => [region]);
  return [shown.filter(({ polygon }) => !polygon), ...polygons].filter((group) => group.length);
}

/** Returns the layers, lowest first, and the features that they ignore. Ignoring a feature only ever blurs more. */
export function planLayers(
  size: Size,
  options: CheckedOptions,
  { seesLowerLayers = true } = {},
): { layers: BackdropLayer[]; ignored: string[] } {
  const { ramp, regions } = placeShapes(options, size);
  const sigma = Math.max(...options.sigma);
  const whole = { x: 0, y: 0, width: size.width, height: size.height };
  const groups = regions ? groupsOf(regions) : [undefined];
  const steps = sigma > 0 ? stepsFor(sigma, ramp, size, seesLowerLayers) : [];
  const ignored = [];
  if (regions?.some(({ polygon, feather }) => polygon && feather)) ignored.push('the feather of a polygon');
  if (regions && regions.length > MAX_MASKED_REGIONS)
    ignored.push(`more than ${MAX_MASKED_REGIONS} separate regions`);
  return {
    layers: groups.flatMap((group) => steps.flatMap((step) => layerFor(step, group, whole) ?? [])),
    ignored,
  };
}

/**
 * A ramp as a stack of at most eight `backdrop-filter` layers, lowest first, for a box of this size in CSS pixels.
 * If the two axes have different sigmas, the larger is used.
 */
export function backdropLayers(
  size: Size,
  options: Pick<BlurOptions, 'sigma' | 'ramp' | 'regions'> = {},
): BackdropLayer[] {
  const checked = checkOptions(options);
  checkSize({ width: Math.ceil(size?.width), height: Math.ceil(size?.height) }, 'box');
  return planLayers(size, checked).layers;
}
