import {
  coveringGrid,
  GATHER_FIRST_SIGMA,
  gatherReach,
  perAxis,
  resample,
  type GatherLevel,
  type GatherPass,
} from '@gpu-blur/math/internal';
import { RowCache, within, type Job, type Open, type Rows, type Span } from './rows.js';

/** As in assembly/gather.ts. */
const WINDOW = 20;
const LEVEL_WORDS = 6 + WINDOW;

/** On the subject the result is not shown. */
function reachAt({ reach, softReach }: GatherPass, subject: number): number {
  if (subject === 0) return reach;
  return subject < 1 - 1e-4 ? softReach : 1;
}

export function gather(job: Job, pass: GatherPass, span: Span, open: Open): Rows {
  const { workspace } = job;
  const width = span.end - span.start;
  const strengthsOf = job.strength?.(within(pass.grids, span));
  const subjectOf = job.subject?.(within(pass.grids, span));
  // The source, with a gutter, serves as the level before the first.
  const padded = perAxis((axis) => coveringGrid(pass.grids[axis].size, 1, WINDOW / 2));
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
    const cache = (caches[index] ??= RowCache.of(workspace, open(raster)(read), gridY.size, WINDOW + 1));
    const at = (y + 0.5 - gridY.origin) / gridY.step;
    const middleRow = Math.floor(at + 0.5);
    const firstRow = middleRow - WINDOW / 2;
    const start = (table >>> 2) + LEVEL_WORDS * index;
    // Only rows within the gutter's width are ever read.
    const gutter = Math.round(-gridY.origin / gridY.step);
    for (let row = WINDOW / 2 - gutter; row < WINDOW / 2 + gutter; row++) {
      const address = cache.address(Math.min(firstRow + row, gridY.size - 1));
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
      const strengths = strengthsOf?.(y);
      const subjects = subjectOf?.(y);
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
        floats[at + 3] = reachAt(pass, subjects ? subjects[x] : 0);
      }
      for (let index = 0; index < levels.length; index++)
        if (usedLevels & (1 << index)) describeLevel(index, y);
      workspace.kernels.gatherRow(to, width, choices, table);
    },
  };
}
