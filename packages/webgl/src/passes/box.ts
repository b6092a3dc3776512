import { withAxis, type BoxPass } from '@gpu-blur/math/internal';
import type { Draw, Target } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import shader from './box.glsl';
import type { PassContext, PassRunner } from './context.js';
import { convertingColours, FINEST_SCALE } from './fixed-point.js';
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
export type DrawBox = (strip: Strip, spare: Surface, step: OneBox) => void;

const fixedPointBox: DrawBox = (strip, sums, { from, to, box }) => {
  strip.buildPyramid(from);
  strip.drawSums(strip.part(sums, from + 1), from);
  const draw = { ...box, shader, inputs: { SUMS: { surface: sums } } };
  strip.device.draw(strip.part(strip.pyramid, to), strip.alongLines(from, draw));
};

export function drawBoxes(
  { input, axis, radius, gutters, edges }: BoxPass,
  target: () => Target,
  context: PassContext,
  drawBox: DrawBox,
): void {
  const { device } = context;
  const surface = context.surfaceOf(input);
  const output = target();
  const [length, lines] = extents(surface, axis);
  const scale = scaleFor(radius);
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), lines);
  const spare = strip.borrow(1);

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
}

export const runBox: PassRunner<BoxPass> = (pass, target, context) =>
  drawBoxes(pass, target, context, fixedPointBox);
