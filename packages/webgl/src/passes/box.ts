import { withAxis, type BoxPass } from '@gpu-blur/math/internal';
import shader from './box.glsl';
import type { PassRunner } from './context.js';
import { converting, FINEST_SCALE } from './fixed-point.js';
import { extents, Strip } from './prefix-sums.js';

/** The finest scale at which the sum of the widest window still fits in 32 bits. */
function scaleFor(radius: number): number {
  return Math.min(255 * 2 ** Math.floor(24 - Math.log2(2 * radius + 3)), FINEST_SCALE);
}

export const runBox: PassRunner<BoxPass> = ({ input, axis, radius, gutters, edges }, target, context) => {
  const { device } = context;
  const surface = context.surfaceOf(input);
  const output = target();
  const [length, lines] = extents(surface, axis);
  const scale = scaleFor(radius);
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), lines);
  const sums = strip.borrow(1);

  device.discard(output.surface);
  for (let first = 0; first < lines; first += strip.lines) {
    device.draw(
      strip.part(strip.pyramid, length),
      converting({ surface }, scale, withAxis([first, first], axis, 0), context.white),
    );
    gutters.forEach((gutter, pass) => {
      const inputGutter = gutters[pass - 1] ?? 0;
      const inputLength = length + 2 * inputGutter;
      strip.buildPyramid(inputLength);
      strip.drawSums(strip.part(sums, inputLength + 1), inputLength);
      const box = {
        shader,
        inputs: { SUMS: { surface: sums } },
        defines: { [edges[axis].toUpperCase()]: true },
        uniforms: { u_shift: inputGutter - gutter, u_radius: radius },
      };
      device.draw(strip.part(strip.pyramid, length + 2 * gutter), strip.alongLines(inputLength, box));
    });
    const { rect } = strip.part(output.surface, length, strip.lines, 0, first);
    device.draw(
      { ...output, rect },
      converting({ surface: strip.pyramid }, scale, withAxis([-first, -first], axis, 0), context.white),
    );
  }
  strip.release();
};
