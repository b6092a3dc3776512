import { decodeLight, encodeLight } from '@gpu-blur/math/internal';

/** Each step of the encoding is at most 0.05 levels. For 16 bits the kernels read between the steps. */
export const LIGHT_STEPS = 8191;

/** All give levels from 0 to 255. */
interface LightTables {
  /** The light of each byte. */
  ofBytes: Float32Array;
  /** By steps of the stored value. */
  decoding: Float32Array;
  /** By steps of √light. */
  encoding: Float32Array;
}

let tables: LightTables | undefined;

/** With one entry past the last step, to read towards. */
function tableOf(steps: number, curve: (value: number) => number): Float32Array {
  return new Float32Array(steps + 2).map((_, step) => 255 * curve(step / steps));
}

export function lightTables(): LightTables {
  return (tables ??= {
    ofBytes: tableOf(255, decodeLight),
    decoding: tableOf(LIGHT_STEPS, decodeLight),
    encoding: tableOf(LIGHT_STEPS, (root) => encodeLight(root ** 2)),
  });
}
