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
import type { Device, Draw } from '../gl/device.js';
import { rectOf, type Surface } from '../gl/surface.js';
import { including } from './context.js';
import emptySource from './empty.glsl';
import edgesSource from './region-edges.glsl';
import outlineSource from './region-outline.glsl';
import regionSource from './region.glsl';
import { copying } from './taps.js';

/** Well within the 224 uniform vectors that every GPU has. */
const SEGMENTS_PER_DRAW = 128;

function feathered(feather: number, draw: Draw): Draw {
  return including({ shader: edgesSource, uniforms: { u_feather: feather } }, draw);
}

function shapeDraw(region: PlacedRegion): Draw {
  const { x, y, width, height, feather, shape, polygon, fillRule } = region;
  const polygonUniforms = polygon && {
    // Two points fill a vector, so an odd one needs a partner.
    u_points: (polygon.length % 2 ? [...polygon, polygon[0]] : polygon).flat(),
    u_pointCount: polygon.length,
    u_isEvenOdd: Number(fillRule === 'evenodd'),
    u_onEdge: ON_EDGE,
  };
  return feathered(feather, {
    shader: regionSource,
    defines: { MAX_POINTS: polygon && MAX_POLYGON_POINTS },
    uniforms: {
      u_box: [x + width / 2, y + height / 2, width / 2, height / 2],
      u_isEllipse: Number(shape === 'ellipse'),
      u_cornerRadii: fittedCornerRadii(region).flat(),
      ...polygonUniforms,
    },
  });
}

function outlineDraw(segments: Segment[], feather: number): Draw {
  return feathered(feather, {
    shader: outlineSource,
    defines: { MAX_SEGMENTS: SEGMENTS_PER_DRAW },
    uniforms: {
      u_segments: segments.flatMap(({ x, y, endX, endY }) => [x, y, endX, endY]),
      u_segmentCount: segments.length,
    },
  });
}

/** How much of the blur shows at each pixel: the most that any region says. Each draws only its own box. */
export function drawCoverage(device: Device, size: Size, regions: PlacedRegion[], windows?: Box[]): Surface {
  // In linear light, the first of 255 steps of a feather would show on black.
  const format = device.rendersHalfFloats && regions.some(({ feather }) => feather > 0) ? 'half' : 'bytes';
  const surface = device.pool.acquire(size, format);
  if (windows) device.draw({ surface, windows }, { shader: emptySource });
  else device.clear(surface);
  let scratch: Surface | undefined;
  for (const region of regions) {
    const { width, height, feather, polygon, fillRule } = region;
    if (width === 0 || height === 0) continue;
    const rect = rectOf(regionBox(region, size));
    let coverage = shapeDraw(region);
    if (polygon && feather > 0) {
      // An outline may take many draws, and must not cut into the other regions, so it is drawn apart.
      scratch ??= device.pool.acquire(size, format);
      device.draw({ surface: scratch, rect }, coverage);
      const outline = outlineOf(polygon, fillRule);
      for (let first = 0; first < outline.length; first += SEGMENTS_PER_DRAW) {
        const segments = outline.slice(first, first + SEGMENTS_PER_DRAW);
        device.draw({ surface: scratch, rect, keeps: 'least' }, outlineDraw(segments, feather));
      }
      coverage = copying(scratch);
    }
    device.draw({ surface, rect, keeps: 'most' }, coverage);
  }
  return surface;
}
