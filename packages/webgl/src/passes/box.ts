import { surroundingsOf, windowsOf, type Box, type BoxPass, type Pair } from '@gpu-blur/math/internal';
import type { Draw, Target } from '../gl/device.js';
import type { Surface } from '../gl/surface.js';
import shader from './box.glsl';
import type { PassContext, PassRunner } from './context.js';
import { convertingColours, FINEST_SCALE } from './fixed-point.js';
import { extents, Strip } from './prefix-sums.js';

/** A window's lines are rounded up to this, so that a region that changes its size meets few sizes. */
const LINES_GRAIN = 32;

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

/** Blurs the lines in `part` of the input, as if they ended there. */
function drawPart(pass: BoxPass, part: Box, output: Target, context: PassContext, drawBox: DrawBox): void {
  const { input, axis, radius, gutters, edges, windows } = pass;
  const { device } = context;
  const surface = context.surfaceOf(input);
  const [length, lines] = extents(part, axis);
  const scale = scaleFor(radius);
  const heldLines = windows ? LINES_GRAIN * Math.ceil(lines / LINES_GRAIN) : lines;
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), heldLines);
  const spare = strip.borrow(1);

  for (let first = 0; first < lines; first += strip.lines) {
    const corner: Pair = axis ? [part.x + first, part.y] : [part.x, part.y + first];
    device.draw(strip.part(strip.pyramid, length), convertingColours({ surface }, scale, corner, context));
    gutters.forEach((gutter, index) => {
      const inputGutter = gutters[index - 1] ?? 0;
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
    const { rect } = strip.part(output.surface, length, strip.lines, corner[axis], corner[1 - axis]);
    device.draw(
      { ...output, rect },
      convertingColours({ surface: strip.pyramid }, scale, [-corner[0], -corner[1]], context),
    );
  }
  strip.release();
}

export function drawBoxes(pass: BoxPass, target: () => Target, context: PassContext, drawBox: DrawBox): void {
  // The input is drawn before the target is asked for.
  context.surfaceOf(pass.input);
  const output = target();
  context.device.discard(output.surface);
  for (const window of windowsOf(pass))
    drawPart(pass, surroundingsOf(pass, window), { ...output, windows: [window] }, context, drawBox);
}

export const runBox: PassRunner<BoxPass> = (pass, target, context) =>
  drawBoxes(pass, target, context, fixedPointBox);
