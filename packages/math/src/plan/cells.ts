// Only the GPU can read a sigma map or a mask. So a plan states rules on the map's values, and the GPU surveys the map
// to find the cells (squares of the image) that satisfy each rule. The code in survey/ adds the rules to a plan.
import type { Pair } from '../types.js';

/** In pixels. Smaller cells follow a map more closely, but each costs six vertices in every draw. */
export const CELL_SIDE = 64;

/** The survey of a cell also looks at this many pixels around it. */
export const CELL_APRON = 8;

/** Conditions that a map must satisfy throughout a cell and its apron. */
export interface CellRule {
  atLeast?: number;
  atMost?: number;
  /** How much the map may change from one row to the next. */
  slopeAlongY?: number;
  /** The map's steepest slopes along x and y, added up, as a share of its least value. */
  relativeSlope?: number;
  /** The map is 0 in the cell, and as far around it as the survey's `clearance`. */
  isClear?: boolean;
}

/** A pass draws the cells that satisfy `rule`, if there is one, and none of `unless`. */
export interface Cells {
  rule?: CellRule;
  unless: CellRule[];
  /** How far past those cells the pass writes, in pixels. Nothing reads the rest of its raster. */
  margin?: Pair;
  /** The pass ignores the mask, and multiplies (`gained`) or divides (`lost`) by the background's weight. */
  weight?: 'gained' | 'lost';
}

/** The map that the GPU has to survey for a plan. */
export interface Survey {
  map: 'sigmaMap' | 'mask';
  /** In cells. */
  clearance?: number;
}
