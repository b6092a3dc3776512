import { AXES } from '@gpu-blur/math/internal';
import { axisFilter, joinDownsamples, type AxisFilter, type LinearPass } from './axis-filter.js';
import { horizontal } from './horizontal.js';
import type { Frame, Openable } from './rows.js';
import { vertical } from './vertical.js';

/** Filters along x and y commute. Those along y are cheaper, so they get the two ends, where the rows are widest. */
export function filterChain(job: Frame, input: Openable, passes: LinearPass[]): Openable {
  const [alongX, alongY] = AXES.map((axis) =>
    joinDownsamples(passes.flatMap((pass) => axisFilter(pass, axis, axis ? job.height : job.width) ?? [])),
  );
  const growth = ({ from, to }: AxisFilter): number => from.step / to.step;
  const first = alongY.length && growth(alongY[0]) <= 1 ? alongY.splice(0, 1) : [];
  const last = alongY.splice(-1);
  const firstEnlarging = alongX.findIndex((filter) => growth(filter) > 1);
  const enlargingX = firstEnlarging < 0 ? [] : alongX.splice(firstEnlarging);

  const down =
    (open: Openable, filters: AxisFilter[]): Openable =>
    (span) =>
      filters.reduce((rows, filter) => vertical(job, rows, filter), open(span));
  const across = (open: Openable, filters: AxisFilter[]): Openable =>
    filters.reduce<Openable>((before, filter) => (span) => horizontal(job, before, filter, span), open);
  const shrunk = down(across(down(input, first), alongX), alongY);
  return down(across(shrunk, enlargingX), last);
}
