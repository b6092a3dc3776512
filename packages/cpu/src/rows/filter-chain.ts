import { AXES } from '@gpu-blur/math/internal';
import { axisFilter, joinDownsamples, type AxisFilter, type LinearPass } from './axis-filter.js';
import { horizontal } from './horizontal.js';
import type { ImageContext, RowSource } from './rows.js';
import { vertical } from './vertical.js';

/** Filters along x and y commute. Vertical filters are cheaper, so they run first and last, where rows are widest. */
export function filterChain(context: ImageContext, input: RowSource, passes: LinearPass[]): RowSource {
  const [alongX, alongY] = AXES.map((axis) =>
    joinDownsamples(
      passes.flatMap((pass) => axisFilter(pass, axis, axis ? context.height : context.width) ?? []),
    ),
  );
  const growth = ({ from, to }: AxisFilter): number => from.step / to.step;
  const first = alongY.length && growth(alongY[0]) <= 1 ? alongY.splice(0, 1) : [];
  const last = alongY.splice(-1);
  const firstUpsample = alongX.findIndex((filter) => growth(filter) > 1);
  const upsamplesX = firstUpsample < 0 ? [] : alongX.splice(firstUpsample);

  const down =
    (open: RowSource, filters: AxisFilter[]): RowSource =>
    (span) =>
      filters.reduce((rows, filter) => vertical(context, rows, filter), open(span));
  const across = (open: RowSource, filters: AxisFilter[]): RowSource =>
    filters.reduce<RowSource>((before, filter) => (span) => horizontal(context, before, filter, span), open);
  const shrunk = down(across(down(input, first), alongX), alongY);
  return down(across(shrunk, upsamplesX), last);
}
