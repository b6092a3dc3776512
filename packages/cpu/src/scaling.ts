import type { BlurEdge, DeepPixels } from '@gpu-blur/math';
import { checkFinite, type Checked } from '@gpu-blur/math/internal';
import { Workspace } from './workspace.js';

/** Each SIMD lane is blurred as (value − offset) · scale. A lane with no channel has a scale of 0. */
export interface Scaling {
  offsets: number[];
  scales: number[];
}

/** The largest value is scaled to about 2⁶⁰, so that sums cannot overflow and small values are not slow denormals. */
const WORKING_EXPONENT = 60;

/** Keeps both a scale and its inverse within the range of normal floats. */
const MAX_SCALE_EXPONENT = 120;

const CHUNK_PIXELS = 4096;
const LANES = [0, 1, 2, 3];

type FloatPixels = Checked<DeepPixels<Float32Array>>;

/** Throws unless all values are finite. */
function extremesOf(pixels: FloatPixels): { least: Float32Array; most: Float32Array } {
  const { data, channels } = pixels;
  return Workspace.lend((workspace) => {
    const extremes = workspace.store(new Float32Array(12).fill(Infinity, 0, 4).fill(-Infinity, 4, 8));
    const chunk = workspace.allocateZeroed(4 * channels * CHUNK_PIXELS);
    for (let start = 0; start < data.length; start += channels * CHUNK_PIXELS) {
      const values = data.subarray(start, start + channels * CHUNK_PIXELS);
      workspace.floats.set(values, chunk >>> 2);
      workspace.kernels.widenExtremes(extremes, chunk, values.length / channels, 4 * channels);
    }
    const found = workspace.floats.slice(extremes >>> 2, (extremes >>> 2) + 12);
    if (found.subarray(8).some(Number.isNaN)) checkFinite(pixels);
    return { least: found.subarray(0, 4), most: found.subarray(4, 8) };
  });
}

export function scalingOf(pixels: FloatPixels, edge: BlurEdge): Scaling {
  const { least, most } = extremesOf(pixels);
  // Subtract the value nearest to 0, so that a narrow range far from 0 keeps its precision, as do values beside a spike.
  const offsets = LANES.map((lane) =>
    lane < pixels.channels && edge !== 'transparent' ? Math.min(Math.max(least[lane], 0), most[lane]) : 0,
  );
  const scales = LANES.map((lane) => {
    const extent = Math.max(most[lane] - offsets[lane], offsets[lane] - least[lane]);
    const exponent = Math.min(WORKING_EXPONENT - Math.ceil(Math.log2(extent)), MAX_SCALE_EXPONENT);
    return lane < pixels.channels ? 2 ** exponent : 0;
  });
  return { offsets, scales };
}
