import {
  coveringGrid,
  GATHER_FIRST_SIGMA,
  gatherReach,
  perAxis,
  resample,
  type GatherLevel,
  type GatherPass,
} from '@gpu-blur/math/internal';
import { RowCache, within, type BlurContext, type OpenRaster, type Rows, type Span } from './rows.js';

/** The layout of a level's table entry, which must match assembly/gather.ts. */
const LEVEL_ROWS = 20;
const LEVEL_WORDS = 6 + LEVEL_ROWS;

/** Where the mask is 1 the blur is hidden, so the shortest reach will do. */
function reachAt({ reach, softReach }: GatherPass, mask: number): number {
  if (mask === 0) return reach;
  return mask < 1 - 1e-4 ? softReach : 1;
}

export function gather(context: BlurContext, pass: GatherPass, span: Span, open: OpenRaster): Rows {
  const { workspace } = context;
  const width = span.end - span.start;
  const strengthRow = context.strength?.(within(pass.grids, span));
  const maskRow = context.mask?.(within(pass.grids, span));
  // Level 0 is the source itself, with a gutter.
  const padded = perAxis((axis) => coveringGrid(pass.grids[axis].size, 1, LEVEL_ROWS / 2));
  const levels: GatherLevel[] = [
    { raster: { ...resample(pass.input, padded), edges: pass.edges }, variance: [0, 0] },
    ...pass.levels,
  ];
  const caches: RowCache[] = [];
  const table = workspace.allocate(4 * LEVEL_WORDS * levels.length);
  const choices = workspace.allocate(16 * width);
  const firstLevelsPerStrength = Math.max(...pass.sigma) / GATHER_FIRST_SIGMA;

  function describeLevel(index: number, y: number): void {
    const { raster, variance } = levels[index];
    const [gridX, gridY] = raster.grids;
    const [left, right] = [span.start, span.end].map((x) => (x - gridX.origin) / gridX.step);
    const read = {
      start: Math.max(Math.floor(left) - gatherReach(gridX), 0),
      end: Math.min(Math.ceil(right) + gatherReach(gridX), gridX.size),
    };
    caches[index] ??= RowCache.of(workspace, open(raster, read), gridY.size, LEVEL_ROWS + 1);
    const at = (y + 0.5 - gridY.origin) / gridY.step;
    const middleRow = Math.floor(at + 0.5);
    const firstRow = middleRow - LEVEL_ROWS / 2;
    const start = (table >>> 2) + LEVEL_WORDS * index;
    // Only rows within the gutter's width are ever read.
    const gutter = Math.round(-gridY.origin / gridY.step);
    for (let row = LEVEL_ROWS / 2 - gutter; row < LEVEL_ROWS / 2 + gutter; row++) {
      // `address` may grow the memory, so it has to run before `workspace.ints` is read.
      const address = caches[index].address(Math.min(firstRow + row, gridY.size - 1));
      workspace.ints[start + 6 + row] = address;
    }
    workspace.floats.set(
      [1 / gridX.step, left - read.start, 1 / gridY.step, at - middleRow, ...variance],
      start,
    );
  }

  return {
    width,
    write(y, to) {
      const strengths = strengthRow?.(y);
      const maskValues = maskRow?.(y);
      const { floats } = workspace;
      let usedLevels = 0;
      for (let x = 0, at = choices >>> 2; x < width; x++, at += 4) {
        const amount = strengths ? strengths[x] : 1;
        // ⌊2·log₂ r⌋ + 1 is the bit length of ⌊r²⌋.
        const level = Math.min(32 - Math.clz32((amount * firstLevelsPerStrength) ** 2), pass.levels.length);
        usedLevels |= 1 << level;
        floats[at] = level;
        floats[at + 1] = Math.min(pass.sigma[0] * amount, pass.saturation[0]);
        floats[at + 2] = Math.min(pass.sigma[1] * amount, pass.saturation[1]);
        floats[at + 3] = reachAt(pass, maskValues ? maskValues[x] : 0);
      }
      for (let index = 0; index < levels.length; index++)
        if (usedLevels & (1 << index)) describeLevel(index, y);
      workspace.kernels.gatherRow(to, width, choices, table);
    },
  };
}
