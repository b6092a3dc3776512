import {
  overlap,
  surroundingsOf,
  windowsOf,
  withAxis,
  type Box,
  type BoxPass,
} from '@gpu-blur/math/internal';
import type { Surface } from '../surface.js';
import { along, type NextTarget, type PassContext, type PassRunner } from './context.js';
import { copyingIntegers, FINEST_SCALE } from './fixed-point.js';
import { averageWindow } from './moving-average.js';
import { extents, Strip } from './prefix-sums.js';

/** A window's line count is rounded up to a multiple of this, so that a resizing region needs few sizes. */
const LINES_MULTIPLE = 32;

/** The finest fixed-point scale at which the sum of a box of this radius fits in 32 bits. */
function scaleFor(radius: number): number {
  return Math.min(255 * 2 ** Math.floor(24 - Math.log2(2 * radius + 3)), FINEST_SCALE);
}

/** Blurs the strip's lines in place with box number `index`, using `spare` as scratch. */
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
  const constants = { MIRROR: edge === 'mirror', REPEAT: edge === 'repeat', CLAMP: edge === 'clamp' };
  const uniforms = { along: along(axis), length: from, shift: inputGutter - gutter, radius };

  if (unbounded) {
    // A box never needs a block longer than itself.
    strip.buildPyramid(from, { floatBits: true, longestBlock: 2 * radius + 1 });
    const inputs = { SOURCE: { surface: strip.pyramid } };
    device.draw(strip.part(spare, to), { kernel: 'floatBox', constants, inputs, uniforms });
    device.draw(strip.part(strip.pyramid, to), copyingIntegers({ surface: spare }));
  } else {
    strip.buildPyramid(from);
    strip.drawSums(strip.part(spare, from + 1), from);
    const inputs = { SOURCE: { surface: spare } };
    device.draw(strip.part(strip.pyramid, to), { kernel: 'box', constants, inputs, uniforms });
  }
}

/** Blurs a window's surroundings as if the image ended there, a strip at a time. */
function drawWindow(pass: BoxPass, window: Box, target: NextTarget, context: PassContext): void {
  const { input, axis, radius, gutters, windows } = pass;
  const { device } = context;
  const surface = context.surfaceOf(input);
  const part = surroundingsOf(pass, window);
  const [length, lines] = extents(part, axis);
  const scale = scaleFor(radius);
  const paddedLines = windows ? LINES_MULTIPLE * Math.ceil(lines / LINES_MULTIPLE) : lines;
  const strip = new Strip(device, axis, length + 2 * Math.max(...gutters), paddedLines);
  const spare = strip.borrow(1);

  for (let first = 0; first < lines; first += strip.lines) {
    const [x, y] = axis ? [part.x + first, part.y] : [part.x, part.y + first];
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
  const { compute } = context.device;
  for (const window of windowsOf(pass)) {
    if (compute) averageWindow(compute, pass, window, target, context);
    else drawWindow(pass, window, target, context);
  }
};
