import {
  centreOf,
  extendedIndex,
  sameGrid,
  type Axis,
  type BlocksStep,
  type EffectPass,
} from '@gpu-blur/math/internal';
import type { AxisFilter } from '../axis-filter.js';
import { horizontal } from '../horizontal.js';
import type { ImageContext, OpenRaster, RowSource, Rows, Span } from '../rows.js';
import { vertical } from '../vertical.js';

/** Undefined if the pass leaves the axis unchanged. */
function meanFilter(
  { input, grids, edges }: EffectPass,
  step: BlocksStep,
  axis: Axis,
): AxisFilter | undefined {
  const [from, to] = [input.grids[axis], grids[axis]];
  if (sameGrid(from, to)) return undefined;
  const count = axis === step.axis ? step.count : 1;
  return {
    from,
    to,
    reach: (count / 2 + 1) * from.step,
    weigh(output, add) {
      const first = Math.floor((centreOf(to, output) - from.origin) / from.step - (count - 1) / 2);
      for (let at = first; at < first + count; at++) {
        const index = extendedIndex(at, from.size, edges[axis]);
        if (index >= 0) add(index, 1 / count);
      }
    },
  };
}

export function blocks(
  context: ImageContext,
  pass: EffectPass,
  step: BlocksStep,
  span: Span,
  open: OpenRaster,
): Rows {
  const [alongX, alongY] = [meanFilter(pass, step, 0), meanFilter(pass, step, 1)];
  const input: RowSource = (wanted) => open(pass.input, wanted);
  const rows = alongX ? horizontal(context, input, alongX, span) : input(span);
  return alongY ? vertical(context, rows, alongY) : rows;
}
