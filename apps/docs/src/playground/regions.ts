// The text of the Regions field is the only record of the regions. This file reads and rewrites single shapes in it.
import { scaleOptions, type Region, type Size } from '@gpu-blur/math';

/** A bounding box in percent of the image. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Splits a list of shapes at the commas that are outside any parentheses. */
export function splitShapes(text: string): string[] {
  const shapes = [''];
  let depth = 0;
  for (const character of text.replace(/;\s*$/, '')) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === ',' && depth === 0) shapes.push('');
    else shapes[shapes.length - 1] += character;
  }
  return shapes.map((shape) => shape.trim()).filter(Boolean);
}

/** The shape in pixels of an image of this size, or undefined if it is mistyped. */
export function parseShape(shape: string, size: Size): Region | undefined {
  try {
    return scaleOptions(size, { regions: shape }, 1).regions?.[0];
  } catch {
    return undefined;
  }
}

export function boxOf({ x, y, width, height }: Region, size: Size): Box {
  const [across, down] = [100 / size.width, 100 / size.height];
  return { x: x * across, y: y * down, width: width * across, height: height * down };
}

const percent = (value: number): string => `${Number(value.toFixed(2))}%`;

function roundingOf({ round = 0, cornerRadii }: Region, size: Size): string {
  if (!round && !cornerRadii) return '';
  const radiiAlong = (axis: number, side: number): string => {
    const radii = (cornerRadii ?? [[round, round]]).map((corner) => percent((100 * corner[axis]) / side));
    return new Set(radii).size === 1 ? radii[0] : radii.join(' ');
  };
  return ` round ${radiiAlong(0, size.width)} / ${radiiAlong(1, size.height)}`;
}

function outlineOf(region: Region, { x, y, width, height }: Box, size: Size): string {
  if (region.polygon) {
    const points = region.polygon.map(([pointX, pointY]) => {
      // A polygon whose points lie on one line has no width or no height to divide by.
      const [across, down] = [
        (pointX - region.x) / region.width || 0,
        (pointY - region.y) / region.height || 0,
      ];
      return `${percent(x + across * width)} ${percent(y + down * height)}`;
    });
    return `polygon(${[...(region.fillRule ? [region.fillRule] : []), ...points].join(', ')})`;
  }
  if (region.shape === 'ellipse')
    return `ellipse(${percent(width / 2)} ${percent(height / 2)} at ${percent(x + width / 2)} ${percent(y + height / 2)})`;
  return `xywh(${[x, y, width, height].map(percent).join(' ')}${roundingOf(region, size)})`;
}

export const rectangle = ({ x, y, width, height }: Box): string =>
  `xywh(${[x, y, width, height].map(percent).join(' ')})`;

/** The text of `region`, fitted to `box`. All of it is in percent, so that it holds at any size of the image. */
export function fitShape(region: Region, box: Box, size: Size): string {
  const feather = region.feather
    ? ` feather ${percent((100 * region.feather) / Math.min(size.width, size.height))}`
    : '';
  return outlineOf(region, box, size) + feather;
}
