import { decodeLight, encodeLight } from '@gpu-blur/math/internal';

/** Each step of the encoding is at most 0.05 levels. For 16 bits the kernels read between the steps. */
export const LIGHT_STEPS = 8191;

/** All give levels from 0 to 255. */
const CURVES = {
  /** The light of each byte. */
  ofBytes: { steps: 255, curve: decodeLight },
  /** By steps of the stored value. */
  decoding: { steps: LIGHT_STEPS, curve: decodeLight },
  /** By steps of √light. */
  encoding: { steps: LIGHT_STEPS, curve: (root: number): number => encodeLight(root ** 2) },
};

const tables: Partial<Record<keyof typeof CURVES, Float32Array>> = {};

/** With one entry past the last step, to read towards. */
export function lightTable(name: keyof typeof CURVES): Float32Array {
  const { steps, curve } = CURVES[name];
  return (tables[name] ??= new Float32Array(steps + 2).map((_, step) => 255 * curve(step / steps)));
}
