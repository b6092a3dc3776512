// Regions are drawn as CSS gradients, since a content security policy may forbid a mask that is loaded from a URL.
import { fittedCornerRadii } from '../shapes/coverage.js';
import type { Box, PlacedRegion } from '../types.js';
import { black, cornersOf, positionIn, tidy } from './css.js';

/** Enough stops to follow a feather's smoothstep to within 0.01. */
const FEATHER_STOPS = 8;

/** One image of a mask, and the part of the whole box that it fills. */
interface MaskImage {
  image: string;
  box?: Box;
}

const SOLID = 'linear-gradient(#000, #000)';

/** Gradient stops that fade from opaque to transparent between two fractions of the gradient's length. */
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

/** The mask images whose union is a region. A polygon gets its bounding box, which `polygonClip` then clips. */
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
    const centre = `${isLeft ? 100 : 0}% ${isTop ? 100 : 0}%`;
    return ellipse(box, centre, '100% 100%', feather && feather / Math.min(radiusX, radiusY));
  });
  const side = (direction: string, box: Box, depth: number): MaskImage => ({
    box,
    image: feather ? `linear-gradient(to ${direction}, ${fading(1 - feather / depth, 1)})` : SOLID,
  });
  const [top, bottom] = [Math.max(topLeft[1], topRight[1]), Math.max(bottomLeft[1], bottomRight[1])];
  const [left, right] = [Math.max(topLeft[0], bottomLeft[0]), Math.max(topRight[0], bottomRight[0])];
  const topWidth = width - topLeft[0] - topRight[0];
  const bottomWidth = width - bottomLeft[0] - bottomRight[0];
  const leftHeight = height - topLeft[1] - bottomLeft[1];
  const rightHeight = height - topRight[1] - bottomRight[1];
  const middle = { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  return [
    ...corners,
    side('top', { x: x + topLeft[0], y, width: topWidth, height: top }, top),
    side(
      'bottom',
      { x: x + bottomLeft[0], y: y + height - bottom, width: bottomWidth, height: bottom },
      bottom,
    ),
    side('left', { x, y: y + topLeft[1], width: left, height: leftHeight }, left),
    side('right', { x: x + width - right, y: y + topRight[1], width: right, height: rightHeight }, right),
    { image: SOLID, box: middle },
  ].filter(({ box }) => box && box.width > 0 && box.height > 0);
}

export function polygonClip({ polygon, fillRule = 'nonzero' }: PlacedRegion, layer: Box): string | undefined {
  return polygon && `polygon(${fillRule}, ${polygon.map((point) => positionIn(layer, ...point)).join(', ')})`;
}

/** Writes one item of the `mask` shorthand. Sides are rounded to pixels, so that adjacent images leave no seam. */
export function placedImage({ image, box }: MaskImage, layer: Box): string {
  if (!box) return image;
  const [left, top] = [Math.round(box.x), Math.round(box.y)];
  const [width, height] = [Math.round(box.x + box.width) - left, Math.round(box.y + box.height) - top];
  return `${image} ${tidy(left - layer.x)}px ${tidy(top - layer.y)}px / ${width}px ${height}px no-repeat`;
}
