// What a sigma map or a mask holds is known only to the GPU. So a plan says which values call for which work,
// and the GPU finds the cells of the image that have them.
import type { Pair } from '../../types.js';
import type { Pass, PatchworkPass } from '../passes.js';

/** In pixels. Smaller cells follow a map more closely, but each costs six vertices in every draw. */
export const CELL_SIDE = 64;

/** A cell's values are those at its own pixels, and at this many around them. */
export const CELL_APRON = 8;

/** What a map has to be like all over a cell. */
export interface CellRule {
  atLeast?: number;
  atMost?: number;
  /** How much it may change from one row to the next. */
  slopeAlongY?: number;
  /** Its steepest slopes along x and y, added up, as a share of its least value. */
  relativeSlope?: number;
  /** It is 0, there and as far around as the plan's `clearance`. */
  isClear?: boolean;
}

/** The cells that keep one rule, if there is one, and break all of some others. */
export interface Cells {
  rule?: CellRule;
  unless: CellRule[];
  /** How far past them a pass has to write, in pixels. Nothing reads the rest of a raster that has one. */
  margin?: Pair;
  /** The pass reads no mask, since all that it reads is background. Its result gains that weight, or loses it. */
  weight?: 'gained' | 'lost';
}

/** The map that a plan's cells go by. */
export interface CellMap {
  name: 'sigmaMap' | 'mask';
  /** In cells. */
  clearance?: number;
}

/** A cheaper way to the same result, in cells that keep a rule. */
export interface Shortcut extends Pick<Cells, 'weight'> {
  rule: CellRule;
  pass: Pass;
}

/** Makes a pass a patchwork, in which each cell takes the first shortcut that it may, or else the pass as it was. */
export function takeShortcuts(pass: Pass, shortcuts: Shortcut[]): void {
  const rules = shortcuts.map(({ rule }) => rule);
  const parts = shortcuts.map(({ rule, weight, pass: part }, index): Pass => ({
    ...part,
    cells: { rule, unless: rules.slice(0, index), weight },
  }));
  parts.push({ ...pass, cells: { unless: rules } });
  // The pass itself reads the most, so once it is drawn the others find their inputs ready.
  Object.assign(pass, { kind: 'patchwork', parts: parts.reverse() } satisfies Partial<PatchworkPass>);
}
