import { gaussianRadius } from '@gpu-blur/math';
import { areaOf, grown, overlap, union, type Box } from '@gpu-blur/math/internal';
import type { Context2d } from '@gpu-blur/sources';
import type { Placement } from './options.js';

/** The boxes of one call, in whole pixels of the canvas. Any of them may reach outside the canvas. */
export interface Layout {
  /** The part of the sharp image that contributes to `blurred`. */
  sharp: Box;
  /** The part of the blurred image that can show. */
  blurred: Box;
  /** The box that holds both, in which the blur runs. */
  whole: Box;
}

/** The share of the kernel's weight that may be left out on each axis. It is worth a quarter of a level. */
const IGNORED_TAIL = 1e-3;

/** A shadow's sigma is half of `shadowBlur`, so this many times `shadowBlur` is four sigmas. */
const SHADOW_REACH = 2;

/** The pixels that a box touches after a transform, and one more on each side for antialiasing. */
function transformedBounds({ x, y, width, height }: Box, { a, b, c, d, e, f }: DOMMatrix): Box {
  const corners = [x, x + width].flatMap((u) =>
    [y, y + height].map((v) => [a * u + c * v + e, b * u + d * v + f]),
  );
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const positions = corners.map((corner) => corner[axis]);
    return [Math.floor(Math.min(...positions)), Math.ceil(Math.max(...positions))];
  });
  return grown({ x: left, y: top, width: right - left, height: bottom - top }, 1, 1);
}

/** The canvas, and the area from which a shadow falls on it. */
function relevantArea({ canvas, shadowOffsetX, shadowOffsetY, shadowBlur }: Context2d): Box {
  const visible = { x: 0, y: 0, width: canvas.width, height: canvas.height };
  if (!shadowOffsetX && !shadowOffsetY && !shadowBlur) return visible;
  const reach = Math.ceil(SHADOW_REACH * shadowBlur) + 1;
  const casting = { ...visible, x: -Math.round(shadowOffsetX), y: -Math.round(shadowOffsetY) };
  return union(visible, grown(casting, reach, reach));
}

/** Undefined if none of the blur reaches the canvas. */
export function layoutOf(context: Context2d, { destination, sigma }: Placement): Layout | undefined {
  const [reachX, reachY] = sigma.map((each) => gaussianRadius(each, IGNORED_TAIL));
  const image = transformedBounds(destination, context.getTransform());
  const blurred = overlap(grown(image, reachX, reachY), relevantArea(context));
  if (!areaOf(blurred)) return undefined;
  const sharp = overlap(image, grown(blurred, reachX, reachY));
  return { sharp, blurred, whole: union(sharp, blurred) };
}
