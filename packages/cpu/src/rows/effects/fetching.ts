// The passes that fetch from anywhere in their input, which therefore has to be held whole.
import { sizeOf, type EffectPass, type RadialStep, type SlantStep } from '@gpu-blur/math/internal';
import { EDGES } from '@gpu-blur/math/internal/edges.js';
import { PIXEL } from '../../workspace.js';
import type { ImageContext, OpenRaster, Rows, Span } from '../rows.js';

/** Computes all of a pass's input. Returns a function that makes it the image that the kernels fetch from. */
function holdInput({ workspace }: ImageContext, { input, edges }: EffectPass, open: OpenRaster): () => void {
  const { width, height } = sizeOf(input);
  const rows = open(input, { start: 0, end: width });
  const pixels = workspace.allocate(PIXEL * width * height);
  for (let y = 0; y < height; y++) rows.write(y, pixels + PIXEL * width * y);
  const [edgeX, edgeY] = edges.map((edge) => EDGES.indexOf(edge));
  return () => workspace.kernels.selectImage(pixels, width, height, edgeX, edgeY);
}

export function slant(
  context: ImageContext,
  pass: EffectPass,
  step: SlantStep,
  span: Span,
  open: OpenRaster,
): Rows {
  const { workspace } = context;
  const { axis, scale, offset, slope, cycle, softness } = step;
  const width = span.end - span.start;
  const select = holdInput(context, pass, open);
  const taps = workspace.store(Float32Array.from(step.taps.flat()));
  const points = workspace.allocate(8 * width);
  return {
    width,
    write(row, to) {
      const { floats } = workspace;
      const y = row + 0.5;
      for (let index = 0, at = points >>> 2; index < width; index++, at += 2) {
        const x = span.start + index + 0.5;
        const along = axis ? y : x;
        let across = (axis ? x : y) * scale[1 - axis] + offset[1 - axis] + slope * along;
        if (cycle) across -= cycle.period * Math.floor((across - cycle.start) / cycle.period);
        floats[at + axis] = along * scale[axis] + offset[axis];
        floats[at + 1 - axis] = across;
      }
      select();
      workspace.kernels.slantRow(
        to,
        width,
        points,
        taps,
        taps + 12 * step.taps.length,
        softness === undefined ? -1 : 1 - axis,
        softness ?? 0,
      );
    },
  };
}

export function radial(
  context: ImageContext,
  pass: EffectPass,
  step: RadialStep,
  span: Span,
  open: OpenRaster,
): Rows {
  const { direction, center, aspect, deviation, reach, spacing, steps } = step;
  const width = span.end - span.start;
  const select = holdInput(context, pass, open);
  const [left, top] = pass.grids.map(({ origin }, axis) => origin - pass.input.grids[axis].origin + 0.5);
  return {
    width,
    write(y, to) {
      select();
      context.workspace.kernels.radialRow(
        to,
        width,
        left + span.start,
        top + y,
        ...direction,
        ...center,
        aspect,
        deviation,
        reach,
        spacing,
        ...steps,
      );
    },
  };
}
