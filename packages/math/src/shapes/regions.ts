import { checkKeyword, checkNumber, checkObject } from '../checks.js';
import { invalidOption } from '../errors.js';
import type { Region, Size } from '../types.js';
import { parseRegions } from './parse-regions.js';

/** Text stays text, since its percentages wait for the picture's size; whether it parses does not. */
export function checkRegions(value: unknown): string | Required<Region>[] {
  if (typeof value === 'string') {
    parseRegions(value, { width: 1, height: 1 });
    return value;
  }
  if (!Array.isArray(value))
    throw invalidOption('regions', value, 'a list of shapes, as a string or an array');
  return Array.from(value, (item, index) => {
    const name = `regions[${index}]`;
    const {
      shape = 'rect',
      x,
      y,
      width,
      height,
      round = 0,
      feather = 0,
    } = checkObject(name, item, '{ x, y, width, height }');
    if (shape === 'ellipse' && round !== 0)
      throw invalidOption(`${name}.round`, round, 'left out for an ellipse');
    return {
      shape: checkKeyword(`${name}.shape`, shape, ['rect', 'ellipse'] as const),
      x: checkNumber(`${name}.x`, x),
      y: checkNumber(`${name}.y`, y),
      width: checkNumber(`${name}.width`, width, 0),
      height: checkNumber(`${name}.height`, height, 0),
      round: checkNumber(`${name}.round`, round, 0),
      feather: checkNumber(`${name}.feather`, feather, 0),
    };
  });
}

/** The whole pixels of a picture that a region may touch, as [left, top, right, bottom). */
export function regionBounds({ x, y, width, height }: Region, size: Size): [number, number, number, number] {
  const within = (value: number, max: number): number => Math.min(Math.max(value, 0), max);
  return [
    within(Math.floor(x), size.width),
    within(Math.floor(y), size.height),
    within(Math.ceil(x + width), size.width),
    within(Math.ceil(y + height), size.height),
  ];
}

/** How much of the blur shows at a point: 0 outside the shape, and 1 from `feather` inside it. */
export function regionCoverage(region: Required<Region>, x: number, y: number): number {
  const halfWidth = region.width / 2;
  const halfHeight = region.height / 2;
  const inradius = Math.min(halfWidth, halfHeight);
  const fromCentreX = Math.abs(x - region.x - halfWidth);
  const fromCentreY = Math.abs(y - region.y - halfHeight);
  let depth: number;
  if (region.shape === 'ellipse') {
    depth = (1 - Math.hypot(fromCentreX / halfWidth, fromCentreY / halfHeight)) * inradius;
  } else {
    const round = Math.min(region.round, inradius);
    const pastX = fromCentreX - halfWidth + round;
    const pastY = fromCentreY - halfHeight + round;
    depth = round - (pastX > 0 && pastY > 0 ? Math.hypot(pastX, pastY) : Math.max(pastX, pastY));
  }
  if (!(depth >= 0 && inradius > 0)) return 0;
  const fade = depth >= region.feather ? 1 : depth / region.feather;
  return fade * fade * (3 - 2 * fade);
}
