import {
  coveringGrid,
  GATHER_FIRST_SIGMA,
  gatherReach,
  perAxis,
  resample,
  type GatherLevel,
  type GatherPass,
} from '@gpu-blur/math/internal';
import type { Workspace } from '../workspace.js';
import type { Span } from './rows.js';

/** The most rows of a level that one pixel reads. */
export const LEVEL_ROWS = 20;

const ROW_OFFSET_WORD = 3;
const HEADER_WORDS = 6;
const LEVEL_BYTES = 4 * (HEADER_WORDS + LEVEL_ROWS);

/** Describes a span of a gather to the kernels. The layouts must match assembly/gather-levels.ts. */
export class GatherTables {
  /** Level 0 is the source itself, with a gutter. */
  readonly levels: GatherLevel[];
  /** The address of the pass's own table. */
  readonly settings: number;
  /** The address of each pixel's level, as `chooseLevels` last wrote it. */
  readonly choices: number;
  readonly #table: number;
  readonly #workspace: Workspace;
  readonly #pass: GatherPass;
  readonly #span: Span;

  constructor(workspace: Workspace, pass: GatherPass, span: Span) {
    const padded = perAxis((axis) => coveringGrid(pass.grids[axis].size, 1, LEVEL_ROWS / 2));
    const source = { ...resample(pass.input, padded), edges: pass.edges };
    this.levels = [{ raster: source, variance: [0, 0] }, ...pass.levels];
    this.settings = workspace.store(
      Float32Array.of(...pass.sigma, ...pass.saturation, pass.reach, pass.softReach),
    );
    this.choices = workspace.allocate(4 * (span.end - span.start));
    this.#table = workspace.allocate(LEVEL_BYTES * this.levels.length);
    this.#workspace = workspace;
    this.#pass = pass;
    this.#span = span;
  }

  addressOf(level: number): number {
    return this.#table + LEVEL_BYTES * level;
  }

  /** Fills `choices` from a row of strengths, and returns a bit for each level that is used. */
  chooseLevels(strengths: number): number {
    const { sigma, levels } = this.#pass;
    const width = this.#span.end - this.#span.start;
    const gain = Math.max(...sigma) / GATHER_FIRST_SIGMA;
    return this.#workspace.kernels.chooseLevels(this.choices, strengths, width, gain, levels.length);
  }

  /** Describes a level's columns, and returns those that must be opened for `pixels`, a part of the span. */
  describeColumns(level: number, pixels: Span): Span {
    const { raster, variance } = this.levels[level];
    const [gridX, gridY] = raster.grids;
    const texelAt = (x: number): number => (x - gridX.origin) / gridX.step;
    const start = Math.max(Math.floor(texelAt(pixels.start)) - gatherReach(gridX), 0);
    const end = Math.min(Math.ceil(texelAt(pixels.end)) + gatherReach(gridX), gridX.size);
    const header = [1 / gridX.step, 1 / gridY.step, texelAt(this.#span.start) - start, 0, ...variance];
    this.#workspace.floats.set(header, this.addressOf(level) >>> 2);
    return { start, end };
  }

  /** Lists a level's rows around output row `y`. */
  describeRows(level: number, y: number, addressOfRow: (row: number) => number): void {
    const workspace = this.#workspace;
    const { origin, step, size } = this.levels[level].raster.grids[1];
    const at = (y + 0.5 - origin) / step;
    const middle = Math.floor(at + 0.5);
    const header = this.addressOf(level) >>> 2;
    // Only rows within the gutter's width are ever read.
    const gutter = Math.round(-origin / step);
    for (let offset = -gutter; offset < gutter; offset++) {
      // Computing a row may grow the memory, so it has to run before `workspace.ints` is read.
      const address = addressOfRow(Math.min(middle + offset, size - 1));
      workspace.ints[header + HEADER_WORDS + LEVEL_ROWS / 2 + offset] = address;
    }
    workspace.floats[header + ROW_OFFSET_WORD] = at - middle;
  }
}
