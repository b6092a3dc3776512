import type { DiscStep } from '@gpu-blur/math/internal';
import { MAX_DISC_RUNS } from '@gpu-blur/math/internal/effects/limits.js';
import type { GpuDevice } from '../device.js';
import type { Mapping } from '../kernels.js';
import type { NextTarget, PassContext } from '../runners/context.js';
import { drawPrefixSums } from '../runners/integral.js';
import type { Surface } from '../surface.js';

/** The integer for the brightest colour. A run and its mirror image have under 2⁷ texels, so their sum fits in 32 bits. */
const SCALE = 2 ** 25;

/** In an engine's buffer, a lamp counts as at most this many times white. That leaves 14 bits for black to white. */
const BRIGHTEST_LAMP = 2048;

/** The largest half float, which bounds colours that a mask has scaled up. */
const LARGEST_HALF = 65_504;

/** With compute shaders, one thread sums each row. The caller releases the result to the pool that it came from. */
function rowSums(device: GpuDevice, surface: Surface, white: number): Surface {
  const { compute } = device;
  if (!compute) return drawPrefixSums(device, surface, 0, { scale: SCALE, white });
  const { width, height } = surface;
  const sums = compute.pool.acquire({ width: width + 1, height }, 'uint');
  const inputs = { SOURCE: { surface, unfiltered: true } };
  compute.dispatch(sums, [height, 1], {
    kernel: 'rowSums',
    inputs,
    uniforms: { size: [width, height], scale: SCALE, white },
  });
  return sums;
}

export function drawDisc(
  { runs, brightest }: DiscStep,
  input: Surface,
  toInput: Mapping,
  target: NextTarget,
  { device, unbounded, white }: PassContext,
): void {
  const largest = Math.min(white * (unbounded ? BRIGHTEST_LAMP : brightest), LARGEST_HALF);
  const sums = rowSums(device, input, largest);
  device.draw(target(), {
    kernel: 'disc',
    constants: { RUN_CAPACITY: MAX_DISC_RUNS },
    inputs: { SOURCE: { surface: sums } },
    toInput,
    uniforms: { runs: runs.flat(), count: runs.length, unit: largest / SCALE },
  });
  (device.compute ?? device).pool.release(sums);
}
