// Runs a box pass on a device that has compute shaders. Each thread slides a box along one segment of one line.
import type { Size } from '@gpu-blur/math';
import { surroundingsOf, withAxis, type Box, type BoxPass, type Pair } from '@gpu-blur/math/internal';
import type { ComputeUnit } from '../device.js';
import type { Surface } from '../surface.js';
import type { NextTarget, PassContext } from './context.js';
import { extents } from './prefix-sums.js';
import { copying } from './taps.js';

/** Short segments give a GPU enough threads, and keep the rounding error of a running mean small. */
const LEAST_SEGMENT = 256;

/**
 * A thread reads a whole box before it starts to slide, and then two texels a step. A segment of this many boxes keeps
 * the start to an eighth of the work, whatever the radius is.
 */
const BOXES_PER_SEGMENT = 4;

/** The sides of a scratch surface are rounded up to a multiple of this, so that an animation needs few sizes. */
const SIDE_MULTIPLE = 128;

/** A line whose gutters make it longer than a texture is cut into folds, which lie side by side. */
function scratchSize({ axis }: BoxPass, longest: number, lines: number, limit: number): Size {
  const roundUp = (side: number): number =>
    Math.max(Math.min(SIDE_MULTIPLE * Math.ceil(side / SIDE_MULTIPLE), limit), side);
  const across = roundUp(lines * Math.ceil(longest / limit));
  const [width, height] = withAxis([across, across], axis, roundUp(Math.min(longest, limit)));
  return { width, height };
}

/** One NaN in a caller's floats would spoil a whole segment, and a copy removes it. */
function finiteCopy(surface: Surface, part: Box, { device, format }: PassContext): Surface {
  const copy = device.pool.acquire(surface, format);
  device.draw({ surface: copy, windows: [part], load: 'discard' }, copying(surface));
  return copy;
}

/** Blurs a window's surroundings as if the image ended there, and draws the window. */
export function averageWindow(
  compute: ComputeUnit,
  pass: BoxPass,
  window: Box,
  target: NextTarget,
  context: PassContext,
): void {
  const { axis, radius, gutters } = pass;
  const { device, format } = context;
  const edge = pass.edges[axis];
  const part = surroundingsOf(pass, window);
  const [length, lines] = extents(part, axis);
  const longest = length + 2 * Math.max(...gutters);
  const segmentLength = Math.max(LEAST_SEGMENT, BOXES_PER_SEGMENT * Math.ceil(2 * radius + 1));
  const input = context.surfaceOf(pass.input);
  const copy =
    context.unbounded && pass.input.kind === 'source' ? finiteCopy(input, part, context) : undefined;
  const size = scratchSize(pass, longest, lines, device.textureLimit);
  const scratch = gutters.slice(0, 2).map(() => compute.pool.acquire(size, format));

  let source = copy ?? input;
  for (const [index, gutter] of gutters.entries()) {
    const inputGutter = gutters[index - 1] ?? 0;
    const outputLength = length + 2 * gutter;
    const corner: Pair = index ? [0, 0] : [part.x, part.y];
    compute.dispatch(scratch[index % 2], [lines, Math.ceil(outputLength / segmentLength)], {
      kernel: 'movingAverage',
      constants: {
        MIRROR: edge === 'mirror',
        REPEAT: edge === 'repeat',
        CLAMP: edge === 'clamp',
        VERTICAL: axis === 1,
        FOLDS: longest > device.textureLimit,
      },
      inputs: { SOURCE: { surface: source, unfiltered: true } },
      uniforms: {
        length: length + 2 * inputGutter,
        shift: inputGutter - gutter,
        radius,
        corner,
        lines,
        outputLength,
        segmentLength,
        foldLength: device.textureLimit,
      },
    });
    source = scratch[index % 2];
  }
  device.draw({ ...target(), windows: [window] }, { ...copying(source), toInput: [1, 1, -part.x, -part.y] });
  compute.pool.release(...scratch);
  if (copy) device.pool.release(copy);
}
