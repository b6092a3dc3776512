// Regions as gradients, since a content security policy may forbid a mask that is an image.
import { fittedCornerRadii } from '../shapes/coverage.js';
import type { Box, PlacedRegion } from '../types.js';
import { black, cornersOf, positionIn, tidy } from './css.js';

/** Enough stops for the smooth step of a feather to be within a hundredth. */
const FEATHER_STOPS = 8;

/** One image of a mask, and the part of the whole box that it fills. */
export interface MaskImage {
  image: string;
  box?: Box;
}

const SOLID = 'linear-gradient(#000, #000)';

/** Stops from solid to clear, between two shares of a gradient's length. */
function fading(from: number, to: number): string {
  const count = from < to ? FEATHER_STOPS : 1;
  return Array.from({ length: count + 1 }, (_, index) => {
    const share = index / count;
    return `${black(1 - share * share * (3 - 2 * share))} ${tidy(100 * (from + share * (to - from)))}%`;
  }).join(', ');
}

function ellipse(box: Box, at: string, radii: string, feather: number): MaskImage {
  return { box, image: `radial-gradient(${radii} at ${at}, ${fading(1 - feather, 1)})` };
}

/** Images whose union is a region, or for a polygon its box. */
export function regionImages(region: PlacedRegion): MaskImage[] {
  const { x, y, width, height, polygon } = region;
  const inradius = Math.min(width, height) / 2;
  if (polygon) return [{ box: region, image: SOLID }];
  if (region.shape === 'ellipse')
    return [ellipse(region, '50% 50%', '50% 50%', Math.min(region.feather / inradius, 1))];

  // Four corners, the four sides between them, and what is left in the middle.
  const feather = Math.min(region.feather, inradius);
  const radii = fittedCornerRadii(region).map((pair) => pair.map((radius) => Math.max(radius, feather)));
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const corners = cornersOf(region).map(([cornerX, cornerY], index) => {
    const [radiusX, radiusY] = radii[index];
    const [isLeft, isTop] = [cornerX === x, cornerY === y];
    const box = {
      x: isLeft ? x : cornerX - radiusX,
      y: isTop ? y : cornerY - radiusY,
      width: radiusX,
      height: radiusY,
    };
    return ellipse(
      box,
      `${isLeft ? 100 : 0}% ${isTop ? 100 : 0}%`,
      '100% 100%',
      feather && feather / Math.min(radiusX, radiusY),
    );
  });
  const side = (direction: string, box: Box, depth: number): MaskImage => ({
    box,
    image: feather ? `linear-gradient(to ${direction}, ${fading(1 - feather / depth, 1)})` : SOLID,
  });
  const [top, bottom] = [Math.max(topLeft[1], topRight[1]), Math.max(bottomLeft[1], bottomRight[1])];
  const [left, right] = [Math.max(topLeft[0], bottomLeft[0]), Math.max(topRight[0], bottomRight[0])];
  return [
    ...corners,
    side('top', { x: x + topLeft[0], y, width: width - topLeft[0] - topRight[0], height: top }, top),
    side(
      'bottom',
      {
        x: x + bottomLeft[0],
        y: y + height - bottom,
        width: width - bottomLeft[0] - bottomRight[0],
        height: bottom,
      },
      bottom,
    ),
    side('left', { x, y: y + topLeft[1], width: left, height: height - topLeft[1] - bottomLeft[1] }, left),
    side(
      'right',
      {
        x: x + width - right,
        y: y + topRight[1],
        width: right,
        height: height - topRight[1] - bottomRight[1],
      },
      right,
    ),
    {
      image: SOLID,
      box: { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom },
    },
  ].filter(({ box }) => box && box.width > 0 && box.height > 0);
}

export function polygonClip({ polygon, fillRule = 'nonzero' }: PlacedRegion, layer: Box): string | undefined {
  return polygon && `polygon(${fillRule}, ${polygon.map((point) => positionIn(layer, ...point)).join(', ')})`;
}

/** As one layer of the `mask` shorthand. Sides are whole pixels, so that neighbouring images leave no seam. */
export function placedImage({ image, box }: MaskImage, layer: Box): string {
  if (!box) return image;
  const [left, top] = [Math.round(box.x), Math.round(box.y)];
  const [width, height] = [Math.round(box.x + box.width) - left, Math.round(box.y + box.height) - top];
  return `${image} ${tidy(left - layer.x)}px ${tidy(top - layer.y)}px / ${width}px ${height}px no-repeat`;
}
