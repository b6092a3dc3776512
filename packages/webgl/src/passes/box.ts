import { withAxis, type BoxPass } from '@gpu-blur/math/internal';
import type { Draw } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import shader from './box.glsl';
import type { PassRunner } from './context.js';
import { converting, convertingColours, FINEST_SCALE } from './fixed-point.js';
import floatShader from './float-box.glsl';
import { extents, Strip } from './prefix-sums.js';

/** The finest scale at which the sum of the widest window still fits in 32 bits. */
function scaleFor(radius: number): number {
  return Math.min(255 * 2 ** Math.floor(24 - Math.log2(2 * radius + 3)), FINEST_SCALE);
}

interface OneBox {
  /** The lengths of the lines before and after. */
  from: number;
  to: number;
  radius: number;
  box: Omit<Draw, 'shader'>;
}

/** Replaces the strip's lines by their box, by way of `spare`. */
type DrawBox = (strip: Strip, spare: Surface, step: OneBox) => void;

const fixedPointBox: DrawBox = (strip, sums, { from, to, box }) => {
  strip.buildPyramid(from);
  strip.drawSums(strip.part(sums, from + 1), from);
  const draw = { ...box, shader, inputs: { SUMS: { surface: sums } } };
  strip.device.draw(strip.part(strip.pyramid, to), strip.alongLines(from, draw));
};

const floatBox: DrawBox = (strip, means, { from, to, radius, box }) => {
  // No block in a window is longer than the window.
  strip.buildPyramid(from, { floatBits: true, longestBlock: 2 * radius + 1 });
  const draw = { ...box, shader: floatShader, inputs: { PYRAMID: { surface: strip.pyramid } } };
  strip.device.draw(strip.part(means, to), strip.alongLines(from, draw));
  strip.device.draw(strip.part(strip.pyramid, to), converting({ surface: means }, 1, [0, 0]));
};

export const runBox: PassRunner<BoxPass> = ({ input, axis, radius, gutters, edges }, target, context) => {
  const { device } = context;
  const surface = context.surfaceOf(input);
  const output = target();
  const [length, lines] = extents(surface, axis);
  const scale = scaleFor(radius);
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), lines);
  const spare = strip.borrow(1);
  const drawBox = context.unbounded ? floatBox : fixedPointBox;

  device.discard(output.surface);
  for (let first = 0; first < lines; first += strip.lines) {
    device.draw(
      strip.part(strip.pyramid, length),
      convertingColours({ surface }, scale, withAxis([first, first], axis, 0), context),
    );
    gutters.forEach((gutter, pass) => {
      const inputGutter = gutters[pass - 1] ?? 0;
      drawBox(strip, spare, {
        from: length + 2 * inputGutter,
        to: length + 2 * gutter,
        radius,
        box: {
          defines: { [edges[axis].toUpperCase()]: true },
          uniforms: { u_shift: inputGutter - gutter, u_radius: radius },
        },
      });
    });
    const { rect } = strip.part(output.surface, length, strip.lines, 0, first);
    device.draw(
      { ...output, rect },
      convertingColours({ surface: strip.pyramid }, scale, withAxis([-first, -first], axis, 0), context),
    );
  }
  strip.release();
};
