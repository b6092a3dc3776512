import { MIN_RAMP_RADIUS } from '../limits.js';
import type { Pair, PlacedRegion, Ramp } from '../types.js';
import { scaledRegions } from './fractions.js';
import type { Shapes } from './place.js';

/** Takes a point p to p · scale + offset. A negative scale mirrors. */
export interface Transform {
  scale: Pair;
  offset: Pair;
}

export function movePoint([x, y]: Pair, { scale, offset }: Transform): Pair {
  return [x * scale[0] + offset[0], y * scale[1] + offset[1]];
}

function scaleLengths([x, y]: Pair, { scale }: Transform, min = 0): Pair {
  return [Math.max(Math.abs(x * scale[0]), min), Math.max(Math.abs(y * scale[1]), min)];
}

function transformRamp(ramp: Ramp, transform: Transform): Ramp {
  return ramp.type === 'linear'
    ? { ...ramp, from: movePoint(ramp.from, transform), to: movePoint(ramp.to, transform) }
    : {
        ...ramp,
        center: movePoint(ramp.center, transform),
        radius: scaleLengths(ramp.radius, transform, MIN_RAMP_RADIUS),
      };
}

function mirrorCorners(corners: readonly Pair[], { scale }: Transform): Pair[] {
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const mirrored = scale[0] < 0 ? [topRight, topLeft, bottomLeft, bottomRight] : [...corners];
  return scale[1] < 0 ? mirrored.reverse() : mirrored;
}

function transformRegion(region: PlacedRegion, transform: Transform): PlacedRegion {
  const [scaleX, scaleY] = transform.scale;
  const evenScale = Math.sqrt(Math.abs(scaleX * scaleY));
  const [x, y] = movePoint([region.x, region.y], transform);
  const [width, height] = scaleLengths([region.width, region.height], transform);
  const { cornerRadii, polygon } = region;
  const transformed = {
    ...region,
    x: scaleX < 0 ? x - width : x,
    y: scaleY < 0 ? y - height : y,
    width,
    height,
    round: region.round * evenScale,
    feather: region.feather * evenScale,
    cornerRadii:
      cornerRadii && mirrorCorners(cornerRadii, transform).map((radii) => scaleLengths(radii, transform)),
    polygon: polygon?.map((point) => movePoint(point, transform)),
  };
  scaledRegions.add(transformed);
  return transformed;
}

/**
 * Transforms shapes into another pixel space, in a form that can be passed as options. The two scales should have
 * about the same magnitude: `round`, `feather` and the slant of a linear ramp do not follow a stretch.
 */
export function transformShapes({ ramp, regions }: Shapes, transform: Transform): Shapes {
  return {
    ramp: ramp && transformRamp(ramp, transform),
    regions: regions?.map((region) => transformRegion(region, transform)),
  };
}
