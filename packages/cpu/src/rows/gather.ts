import type { GatherPass } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { GatherTables, LEVEL_ROWS } from './gather-tables.js';
import { RowCache, within, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

export function gather(context: BlurContext, pass: GatherPass, span: Span, open: OpenRaster): Rows {
  const { workspace } = context;
  const { kernels } = workspace;
  const width = span.end - span.start;
  const strengthRow = context.strength?.(within(pass.grids, span));
  const maskRow = context.mask?.(within(pass.grids, span));
  const tables = new GatherTables(workspace, pass, span);
  const { levels, settings, choices } = tables;
  const [fullStrengths, reaches] = [1, pass.reach].map((value) =>
    workspace.store(new Float32Array(width).fill(value)),
  );
  const columns = workspace.allocate(PIXEL * (width + 2 * LEVEL_ROWS));
  // A level is opened only when a pixel chooses it.
  const openLevels: ((row: number) => number)[] = [];

  function openLevel(level: number): (row: number) => number {
    const { raster } = levels[level];
    const rows = open(raster, tables.describeColumns(level, span));
    const cache = RowCache.of(workspace, rows, raster.grids[1].size, LEVEL_ROWS + 1);
    return (row) => cache.address(row);
  }

  return {
    width,
    write(y, to) {
      const strengths = strengthRow?.(y) ?? fullStrengths;
      if (maskRow) kernels.chooseReaches(reaches, maskRow(y), width, settings);
      const usedLevels = tables.chooseLevels(strengths);
      for (let level = 0; level < levels.length; level++)
        if (usedLevels & (1 << level))
          tables.describeRows(level, y, (openLevels[level] ??= openLevel(level)));
      kernels.gatherRow(to, width, strengths, reaches, choices, settings, tables.addressOf(0), columns);
    },
  };
}
