import { withAxis, type Axis } from '@gpu-blur/math/internal';
import type { GpuDevice } from '../device.js';
import type { Surface } from '../surface.js';
import { copyingIntegers } from './fixed-point.js';
import { extents, Strip } from './prefix-sums.js';

/** The sums before each position along an axis, so one texel longer on it. The colour `white` counts as `scale`. */
export function drawPrefixSums(
  device: GpuDevice,
  input: Surface,
  axis: Axis,
  { scale, white }: { scale: number; white: number },
  plainBinary = false,
): Surface {
  const [length, lines] = extents(input, axis);
  const [width, height] = withAxis([lines, lines], axis, length + 1);
  const sums = device.pool.acquire({ width, height }, 'uint');
  const strip = new Strip(device, axis, length, lines);
  for (let first = 0; first < lines; first += strip.lines) {
    const count = Math.min(strip.lines, lines - first);
    device.draw(
      strip.part(strip.pyramid, length, count),
      copyingIntegers({ surface: input }, withAxis([first, first], axis, 0), scale, {
        unbounded: false,
        white,
      }),
    );
    strip.buildPyramid(length);
    strip.drawSums(strip.part(sums, length + 1, count, 0, first), length, plainBinary);
  }
  strip.release();
  return sums;
}

/** The sums of the 8-bit values before each position, so one texel longer on each of the axes. */
export function drawIntegral(device: GpuDevice, source: Surface, axes: Axis[], plainBinary = false): Surface {
  return axes.reduce((input, axis) => {
    const sums = drawPrefixSums(device, input, axis, { scale: 255, white: 1 }, plainBinary);
    if (input !== source) device.pool.release(input);
    return sums;
  }, source);
}
