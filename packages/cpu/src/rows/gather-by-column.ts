import type { GatherPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { GatherTables, LEVEL_ROWS } from './gather-tables.js';
import { RowCache, within, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

/** Neighbouring columns that read the same level, counted from the start of the span. */
interface Run extends Span {
  level: number;
}

function runsOf(choices: Int32Array): Run[] {
  const runs: Run[] = [];
  choices.forEach((level, x) => {
    const last = runs.at(-1);
    if (last?.level === level) last.end++;
    else runs.push({ level, start: x, end: x + 1 });
  });
  return runs;
}

/**
 * A gather whose sigma depends only on the column. Each row of a level is blurred along x once, in the columns that
 * read the level, and then serves all the output rows near it.
 */
export function gatherByColumn(context: BlurContext, pass: GatherPass, span: Span, open: OpenRaster): Rows {
  const { workspace } = context;
  const { kernels } = workspace;
  const width = span.end - span.start;
  const strengths =
    context.strength?.(within(pass.grids, span))(0) ?? workspace.store(new Float32Array(width).fill(1));
  // A column's pixels share their sums, so under a mask they all need the longer reach.
  const reach = pass.softReach;
  const tables = new GatherTables(workspace, pass, span);
  const { levels, settings, choices } = tables;
  tables.chooseLevels(strengths);
  const runs = runsOf(workspace.ints.subarray(choices >>> 2, (choices >>> 2) + width));

  /** Returns a function that gives the address at which a blurred row would have the span's first pixel. */
  function blurredAlongX(level: number): (row: number) => number {
    const { raster } = levels[level];
    const own = runs.filter((run) => run.level === level);
    const [left, right] = [own[0].start, own[own.length - 1].end];
    const input = open(
      raster,
      tables.describeColumns(level, { start: span.start + left, end: span.start + right }),
    );
    const texels = workspace.allocate(PIXEL * input.width);
    const cache = new RowCache(
      workspace,
      PIXEL * (right - left),
      raster.grids[1].size,
      LEVEL_ROWS + 1,
      (row, to) => {
        input.write(row, texels);
        for (const { start, end } of own)
          kernels.gatherAlongX(
            to - PIXEL * left,
            start,
            end,
            strengths,
            reach,
            settings,
            tables.addressOf(level),
            texels,
          );
      },
    );
    return (row) => cache.address(row) - PIXEL * left;
  }

  const usedLevels = [...new Set(runs.map((run) => run.level))].map((level) => ({
    level,
    rows: blurredAlongX(level),
  }));
  return {
    width,
    write(y, to) {
      for (const { level, rows } of usedLevels) tables.describeRows(level, y, rows);
      for (const { level, start, end } of runs)
        kernels.gatherAlongY(to, start, end, strengths, reach, settings, tables.addressOf(level));
    },
  };
}
