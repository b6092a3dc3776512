import type { Pair } from '@gpu-blur/math/internal';
import type { Draw } from '../kernels.js';
import type { Input } from '../surface.js';
import type { PassContext } from './context.js';

/** The finest scale for 1.0 that a float32 holds exactly and that keeps 8-bit values whole. */
export const FINEST_SCALE = 255 * 2 ** 16;

/**
 * Copies from `offset` on, converting to or from fixed point as the formats of the input and the target demand. If the
 * context's values are unbounded, the integers are the bits of floats instead.
 */
export function copyingIntegers(
  input: Input,
  offset: Pair = [0, 0],
  scale = 1,
  context?: Pick<PassContext, 'unbounded' | 'white'>,
): Draw {
  return {
    kernel: 'fixedPoint',
    constants: context?.unbounded
      ? { FLOAT_BITS: true }
      : { INTEGER_SOURCE: input.surface.format === 'uint' },
    inputs: { SOURCE: { ...input, unfiltered: true } },
    uniforms: { scale, white: context?.white ?? 1 },
    toInput: [1, 1, ...offset],
  };
}
