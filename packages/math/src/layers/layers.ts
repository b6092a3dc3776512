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
  /** The blur that this layer adds to those below it. */
  sigma: number;
  /** Its place in the box, its `backdrop-filter` and its mask, by CSS property. */
  style: Record<string, string>;
}

/** A backdrop filter sees only what lies in its own box, so that is this many of its sigmas larger than its mask. */
const REACH = 2.5;

/** A compositor draws every image of a mask, so past this many regions their common box is blurred. */
const MAX_REGIONS = 64;

/** A blur this narrow stays within its pixel. */
const UNSEEN_SIGMA = 0.15;

/** One step up in blur: what it adds, and how much of it shows. */
interface Step {
  sigma: number;
  opacity?: Ramp;
}

/** Variances add, so each step supplies what is missing from the level below, if it sees that. */
function stepsFor(sigma: number, ramp: Ramp | undefined, size: Size, seesLowerLayers: boolean): Step[] {
  if (!ramp) return [{ sigma }];
  return levelsFor(ramp, sigma, size).map((level, index, levels) => {
    const below = levels[index - 1] ?? Math.min(UNSEEN_SIGMA, level / 2);
    // A browser's kernel lacks the width of the pixel itself, so the first layer brings it.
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

/** Regions share layers, but for polygons, each of which is the clip of its own. */
function groupsOf(regions: PlacedRegion[]): PlacedRegion[][] {
  const shown = regions.filter(({ width, height }) => width > 0 && height > 0);
  if (shown.length > MAX_REGIONS) {
    const box = shown.reduce<Box>(union, shown[0]);
    return [[{ shape: 'rect', round: 0, feather: 0, ...box }]];
  }
  const polygons = shown.filter(({ polygon }) => polygon).map((region) => [region]);
  return [shown.filter(({ polygon }) => !polygon), ...polygons].filter((group) => group.length);
}

/** The layers, lowest first, and what they could not honour. They err towards more blur. */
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
  if (regions && regions.length > MAX_REGIONS) ignored.push(`more than ${MAX_REGIONS} separate regions`);
  return {
    layers: groups.flatMap((group) => steps.flatMap((step) => layerFor(step, group, whole) ?? [])),
    ignored,
  };
}

/**
 * A ramp as a stack of at most eight `backdrop-filter` layers, lowest first, for a box of this size in CSS pixels.
 * Of two sigmas it takes the larger.
 */
export function backdropLayers(
  size: Size,
  options: Pick<BlurOptions, 'sigma' | 'ramp' | 'regions'> = {},
): BackdropLayer[] {
  const checked = checkOptions(options);
  checkSize({ width: Math.ceil(size?.width), height: Math.ceil(size?.height) }, 'box');
  return planLayers(size, checked).layers;
}
