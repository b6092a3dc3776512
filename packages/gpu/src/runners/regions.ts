import type { Size } from '@gpu-blur/math';
import {
  fittedCornerRadii,
  MAX_POLYGON_POINTS,
  ON_EDGE,
  outlineOf,
  regionBox,
  type Box,
  type PlacedRegion,
  type Segment,
} from '@gpu-blur/math/internal';
import type { GpuDevice } from '../device.js';
import type { Draw } from '../kernels.js';
import type { Surface } from '../surface.js';
import { copying } from './taps.js';

/** Well within the 224 uniform vectors that every GPU has. */
const SEGMENTS_PER_DRAW = 128;

function shapeDraw(region: PlacedRegion): Draw {
  const { x, y, width, height, feather, shape, polygon, fillRule } = region;
  const polygonUniforms = polygon && {
    // Two points fill a vector, so an odd count is padded.
    points: (polygon.length % 2 ? [...polygon, polygon[0]] : polygon).flat(),
    pointCount: polygon.length,
    isEvenOdd: fillRule === 'evenodd',
    onEdge: ON_EDGE,
  };
  return {
    kernel: 'region',
    constants: { MAX_POINTS: polygon && MAX_POLYGON_POINTS },
    uniforms: {
      feather,
      box: [x + width / 2, y + height / 2, width / 2, height / 2],
      isEllipse: shape === 'ellipse',
      cornerRadii: fittedCornerRadii(region).flat(),
      ...polygonUniforms,
    },
  };
}

function outlineDraw(outline: Segment[], feather: number): Draw {
  const segments = outline.flatMap(({ x, y, endX, endY }) => [x, y, endX, endY]);
  return {
    kernel: 'regionOutline',
    constants: { MAX_SEGMENTS: SEGMENTS_PER_DRAW },
    uniforms: { feather, segments, segmentCount: outline.length },
  };
}

/** Draws how much of the blur shows at each pixel of the windows: the greatest coverage of any region. */
export function drawCoverage(
  device: GpuDevice,
  size: Size,
  regions: PlacedRegion[],
  windows?: Box[],
): Surface {
  // In linear light, the first of 255 steps of a feather would show on black.
  const format = device.rendersHalfFloats && regions.some(({ feather }) => feather > 0) ? 'half' : 'bytes';
  const surface = device.pool.acquire(size, format);
  device.draw({ surface, windows }, { kernel: 'fill', uniforms: { color: [0, 0, 0, 0] } });
  let scratch: Surface | undefined;
  for (const region of regions) {
    const { width, height, feather, polygon, fillRule } = region;
    if (width === 0 || height === 0) continue;
    const ownBox = [regionBox(region, size)];
    let coverage = shapeDraw(region);
    if (polygon && feather > 0) {
      // An outline may take many `min` draws, which must not erase other regions, so it gets a scratch surface.
      scratch ??= device.pool.acquire(size, format);
      device.draw({ surface: scratch, windows: ownBox }, coverage);
      const outline = outlineOf(polygon, fillRule);
      for (let first = 0; first < outline.length; first += SEGMENTS_PER_DRAW) {
        const segments = outline.slice(first, first + SEGMENTS_PER_DRAW);
        device.draw({ surface: scratch, windows: ownBox, blend: 'min' }, outlineDraw(segments, feather));
      }
      coverage = copying(scratch);
    }
    device.draw({ surface, windows: ownBox, blend: 'max' }, coverage);
  }
  return surface;
}
