import type { Ramp } from '@gpu-blur/math';
import { MAX_RAMP_STOPS } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import { toMap, type PassContext } from './context.js';
import shader from './strength.glsl';

/** Most ramps have four stops or fewer, and get the shorter loop. */
const FEW_SEGMENTS = 3;

function rampGeometry(ramp: Ramp): number[] {
  if (ramp.type === 'radial') return [...ramp.center, 1 / ramp.radius[0], 1 / ramp.radius[1]];
  const x = ramp.to[0] - ramp.from[0];
  const y = ramp.to[1] - ramp.from[1];
  return [...ramp.from, x / (x * x + y * y), y / (x * x + y * y)];
}

/** Supplies `float strength(vec2 point)`, the factor on sigma at a point in image space. */
export function strengthLibrary({ sigmaMap, plan }: PassContext): Draw {
  const { ramp } = plan;
  if (sigmaMap)
    return {
      shader,
      inputs: { SIGMA_MAP: { surface: sigmaMap } },
      uniforms: { u_toMap: toMap(sigmaMap, plan) },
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
