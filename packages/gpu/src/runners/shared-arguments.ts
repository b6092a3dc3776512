// The arguments of the shader functions that several kernels call.
import type { Ramp } from '@gpu-blur/math';
import {
  MASK_EXPONENT,
  MASK_OWN_WEIGHT,
  MAX_RAMP_STOPS,
  perAxis,
  type Conversion,
  type Pair,
} from '@gpu-blur/math/internal';
import type { ConversionConstants, MaskArguments, StrengthArguments } from '../kernels.js';
import { toMap, type PassContext } from './context.js';

/** Most ramps have four stops or fewer, and get the shorter loop. */
const FEW_SEGMENTS = 3;

export function conversionConstants(
  { premultiplies, linearises }: Conversion,
  { unbounded }: PassContext,
): ConversionConstants {
  return { TO_LINEAR: linearises, STRAIGHT_SOURCE: premultiplies, UNBOUNDED: unbounded };
}

export function maskArguments({ mask, plan, white }: PassContext): MaskArguments {
  if (!mask) return {};
  return {
    constants: { MASK_EXPONENT },
    inputs: { MASK: { surface: mask } },
    uniforms: { toMask: toMap(mask, plan), ownWeight: MASK_OWN_WEIGHT * white, backgroundWeight: white },
  };
}

/** A point where the ramp's offset is 0, and how much the offset grows with each pixel from there. */
function rampGeometry(ramp: Ramp): { rampStart: Pair; rampGrowth: Pair } {
  if (ramp.type === 'radial')
    return { rampStart: ramp.center, rampGrowth: perAxis((axis) => 1 / ramp.radius[axis]) };
  const [x, y] = perAxis((axis) => ramp.to[axis] - ramp.from[axis]);
  return { rampStart: ramp.from, rampGrowth: [x / (x * x + y * y), y / (x * x + y * y)] };
}

export function strengthArguments({ sigmaMap, plan }: PassContext): StrengthArguments {
  const { ramp } = plan;
  if (sigmaMap)
    return { inputs: { SIGMA_MAP: { surface: sigmaMap } }, uniforms: { toMap: toMap(sigmaMap, plan) } };
  if (!ramp) return {};
  const { stops } = ramp;
  const count = stops.length - 1 > FEW_SEGMENTS ? MAX_RAMP_STOPS - 1 : FEW_SEGMENTS;
  const segments = Array.from({ length: count }, (_, index) => {
    const [start, end] = stops.slice(index);
    return end
      ? [end.offset, 1 / Math.max(end.offset - start.offset, 1e-9), end.strength - start.strength]
      : [0, 0, 0];
  });
  return {
    constants: { SEGMENTS: count, RADIAL: ramp.type === 'radial' },
    uniforms: { ...rampGeometry(ramp), firstStrength: stops[0].strength, segments: segments.flat() },
  };
}
