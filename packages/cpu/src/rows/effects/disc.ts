import type { DiscStep, EffectPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../../workspace.js';
import { RowCache, type ImageContext, type OpenRaster, type Rows, type Span } from '../rows.js';

/** The integer for the brightest colour. A run and its mirror image have under 2⁷ texels, so their sum fits in 31 bits. */
const BRIGHTEST_INTEGER = 2 ** 24;

export function disc(
  { workspace }: ImageContext,
  pass: EffectPass,
  { runs, brightest }: DiscStep,
  span: Span,
  open: OpenRaster,
): Rows {
  const { kernels } = workspace;
  const width = span.end - span.start;
  const from = pass.input.grids;
  const [gutterX, gutterY] = pass.grids.map(({ origin, step }, axis) =>
    Math.round((origin - from[axis].origin) / step),
  );
  const input = open(pass.input, { start: span.start, end: span.end + 2 * gutterX });
  const row = workspace.allocate(PIXEL * input.width);
  const scale = BRIGHTEST_INTEGER / (255 * brightest);
  const reach = Math.max(...runs.map(([offset]) => offset));
  const sums = new RowCache(workspace, PIXEL * (input.width + 1), from[1].size, 2 * reach + 2, (y, to) => {
    input.write(y, row);
    kernels.prefixSumRow(to, row, input.width, scale);
  });
  return {
    width,
    write(y, to) {
      // Rows are asked for from the top down, which is the order in which the earlier stages compute them fastest.
      const rows = Array.from({ length: 2 * reach + 1 }, (_, index) =>
        sums.address(y + gutterY - reach + index),
      );
      workspace.bytes.fill(0, to, to + PIXEL * width);
      for (const [offset, halfWidth, weight] of runs) {
        const start = PIXEL * (gutterX - halfWidth);
        kernels.discRow(
          to,
          width,
          rows[reach - offset] + start,
          rows[reach + offset] + start,
          2 * halfWidth + 1,
          weight / scale,
        );
      }
    },
  };
}
