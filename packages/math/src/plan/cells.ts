// Only the GPU knows what a sigma map or a mask holds. So a plan says which values call for which work, and the GPU
// surveys the map to find the cells of the image that have them. The step that plans so is in survey/.
import type { Pair } from '../types.js';

/** In pixels. Smaller cells follow a map more closely, but each costs six vertices in every draw. */
export const CELL_SIDE = 64;

/** The survey of a cell also looks at this many pixels around it. */
export const CELL_APRON = 8;

/** What a map has to be like all over a cell. */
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

/** The cells that a pass draws: those that keep `rule`, if there is one, and break all of `unless`. */
export interface Cells {
  rule?: CellRule;
  unless: CellRule[];
  /** How far past those cells the pass writes, in pixels. Nothing reads the rest of its raster. */
  margin?: Pair;
  /** The pass skips the mask, since it reads only background. Its result gains the background's weight, or loses it. */
  weight?: 'gained' | 'lost';
}

/** The map that the GPU has to survey for a plan. */
export interface Survey {
  map: 'sigmaMap' | 'mask';
  /** In cells. */
  clearance?: number;
}
