import type { Pair } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Input } from '../gl/view.js';
import type { PassContext } from './context.js';
import exactSource from './exact.glsl';
import shader from './fixed-point.glsl';

/** The finest scale for 1.0 that a float32 holds exactly and that keeps 8-bit values whole. */
export const FINEST_SCALE = 255 * 2 ** 16;

/** Copies from `offset` on, to or from fixed point as the formats of input and target demand. */
export function converting(input: Input, scale: number, offset: Pair, white = 1): Draw {
  return {
    shader: `${exactSource}\n${shader}`,
    inputs: { SOURCE: input },
    defines: { INTEGER_SOURCE: input.surface.format === 'uint' },
    uniforms: { u_scale: scale, u_white: white },
    toInput: [1, 1, ...offset],
  };
}

/** `converting` for a pass's colours, which are kept as floats where they may be any number. */
export function convertingColours(
  input: Input,
  scale: number,
  offset: Pair,
  { white, unbounded }: PassContext,
): Draw {
  const draw = converting({ ...input, whole: true }, scale, offset, white);
  return unbounded ? { ...draw, defines: { FLOAT_BITS: true } } : draw;
}
