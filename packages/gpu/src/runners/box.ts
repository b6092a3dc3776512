import {
  overlap,
  surroundingsOf,
  windowsOf,
  withAxis,
  type Box,
  type BoxPass,
  type Pair,
} from '@gpu-blur/math/internal';
import type { Surface } from '../surface.js';
import { along, type NextTarget, type PassContext, type PassRunner } from './context.js';
import { copyingIntegers, FINEST_SCALE } from './fixed-point.js';
import { extents, Strip } from './prefix-sums.js';

/** A window's lines are rounded up to this, so that a region that changes its size meets few sizes. */
const LINES_GRAIN = 32;

/** The finest scale at which the sum of the widest window still fits in 32 bits. */
function scaleFor(radius: number): number {
  return Math.min(255 * 2 ** Math.floor(24 - Math.log2(2 * radius + 3)), FINEST_SCALE);
}

/** Replaces the strip's lines by their box, by way of `spare`. The lines get the gutter of the box at `index`. */
function drawBox(
  strip: Strip,
  spare: Surface,
  pass: BoxPass,
  index: number,
  length: number,
  { device, unbounded }: PassContext,
): void {
  const { axis, radius, gutters } = pass;
  const [inputGutter, gutter] = [gutters[index - 1] ?? 0, gutters[index]];
  const [from, to] = [length + 2 * inputGutter, length + 2 * gutter];
  const edge = pass.edges[axis];
  const box = {
    constants: { MIRROR: edge === 'mirror', REPEAT: edge === 'repeat', CLAMP: edge === 'clamp' },
    uniforms: { along: along(axis), length: from, shift: inputGutter - gutter, radius },
  };
  if (unbounded) {
    // No block in a window is longer than the window.
    strip.buildPyramid(from, { floatBits: true, longestBlock: 2 * radius + 1 });
    device.draw(strip.part(spare, to), {
      kernel: 'floatBox',
      ...box,
      inputs: { SOURCE: { surface: strip.pyramid } },
    });
    device.draw(strip.part(strip.pyramid, to), copyingIntegers({ surface: spare }));
  } else {
    strip.buildPyramid(from);
    strip.drawSums(strip.part(spare, from + 1), from);
    device.draw(strip.part(strip.pyramid, to), {
      kernel: 'box',
      ...box,
      inputs: { SOURCE: { surface: spare } },
    });
  }
}

/** Blurs the lines around one window as if they ended there, a strip at a time. */
function drawWindow(pass: BoxPass, window: Box, target: NextTarget, context: PassContext): void {
  const { input, axis, radius, gutters, windows } = pass;
  const { device } = context;
  const surface = context.surfaceOf(input);
  const part = surroundingsOf(pass, window);
  const [length, lines] = extents(part, axis);
  const scale = scaleFor(radius);
  const heldLines = windows ? LINES_GRAIN * Math.ceil(lines / LINES_GRAIN) : lines;
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), heldLines);
  const spare = strip.borrow(1);

  for (let first = 0; first < lines; first += strip.lines) {
    const [x, y]: Pair = axis ? [part.x + first, part.y] : [part.x, part.y + first];
    device.draw(strip.part(strip.pyramid, length), copyingIntegers({ surface }, [x, y], scale, context));
    gutters.forEach((_, index) => drawBox(strip, spare, pass, index, length, context));
    const [width, height] = withAxis([strip.lines, strip.lines], axis, length);
    device.draw(
      { ...target(), windows: [overlap(window, { x, y, width, height })] },
      copyingIntegers({ surface: strip.pyramid }, [-x, -y], scale, context),
    );
  }
  strip.release();
}

export const runBox: PassRunner<BoxPass> = (pass, target, context) => {
  for (const window of windowsOf(pass)) drawWindow(pass, window, target, context);
};
