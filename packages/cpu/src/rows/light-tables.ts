import { toLinear, fromLinear } from '@gpu-blur/math/internal';

/** A step from linear light is then at most 0.05 of an 8-bit level. The 16-bit kernels interpolate between steps. */
export const LIGHT_STEPS = 8191;

/** The sRGB curve in both directions. Every table holds values from 0 to 255. */
const CURVES = {
  bytesToLinear: { steps: 255, curve: toLinear },
  toLinear: { steps: LIGHT_STEPS, curve: toLinear },
  /** Indexed by the square root of the linear value. */
  fromLinear: { steps: LIGHT_STEPS, curve: (root: number): number => fromLinear(root ** 2) },
};

const tables: Partial<Record<keyof typeof CURVES, Float32Array>> = {};

/** The table has one extra entry past the last step, for interpolation. */
export function lightTable(name: keyof typeof CURVES): Float32Array {
  const { steps, curve } = CURVES[name];
  tables[name] ??= new Float32Array(steps + 2).map((_, step) => 255 * curve(step / steps));
  return tables[name];
}
