import type { Ramp, Size } from '@gpu-blur/math';
import { MAX_RAMP_STOPS } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import shader from './strength.glsl';

/** Most ramps have four stops or fewer, and get the shorter loop. */
const FEW_SEGMENTS = 3;

function rampGeometry(ramp: Ramp): number[] {
  if (ramp.type === 'radial') return [...ramp.center, 1 / ramp.radius[0], 1 / ramp.radius[1]];
  const x = ramp.to[0] - ramp.from[0];
  const y = ramp.to[1] - ramp.from[1];
  return [...ramp.from, x / (x * x + y * y), y / (x * x + y * y)];
}

/** The scale from picture space to the texel space of a map that is stretched over the picture. */
export function mapScale(map: Size, picture: Size): number[] {
  return [map.width / picture.width, map.height / picture.height];
}

export function strengthLibrary(size: Size, sigmaMap: Surface | undefined, ramp: Ramp | undefined): Draw {
  if (sigmaMap)
    return {
      shader,
      inputs: { SIGMA_MAP: { surface: sigmaMap } },
      uniforms: { u_mapScale: mapScale(sigmaMap, size) },
    };
  if (!ramp) return { shader };
  const { stops } = ramp;
  const count = stops.length - 1 > FEW_SEGMENTS ? MAX_RAMP_STOPS - 1 : FEW_SEGMENTS;
  const segments = Array.from({ length: count }, (_, index) => {
    const [start, end] = stops.slice(index);
    return end
      ? [end.offset, 1 / Math.max(end.offset - start.offset, 1e-9), end.strength - start.strength]
      : [0, 0, 0];
  });
  return {
    shader,
    defines: { SEGMENTS: count, RADIAL: ramp.type === 'radial' },
    uniforms: { u_ramp: rampGeometry(ramp), u_firstStrength: stops[0].strength, u_segments: segments.flat() },
  };
}
