import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Draw, Mapping } from './kernels.js';
import type { SurfacePool } from './pool.js';
import type { Surface } from './surface.js';

/**
 * What matters most to the caller. `speed` gives each kernel length a shader of its own, and may wait for the GPU.
 * `responsiveness` is for work inside a page's frame, where a stall shows: it uses a few shaders that loop, and leaves
 * out the checks that would block.
 */
export type Priority = 'speed' | 'responsiveness';

/** What a kernel does to each colour before it stores it. Like a draw's constants, these are compiled in. */
export type OutputConstants = {
  GAIN?: number;
  FROM_LINEAR?: boolean;
  UNBOUNDED?: boolean;
  STRAIGHT_TARGET?: boolean;
  DITHER?: boolean;
};

/** The cells of a survey that keep just the `wantedRules` among the `askedRules`. Each rule is a bit. */
export interface CellSelection {
  survey: Surface;
  uniforms: { toTexel: Mapping; grain: number; margin: Pair; askedRules: number; wantedRules: number };
}

/** Where a draw goes. */
export interface Target {
  surface: Surface;
  /** What becomes of all of the surface's old contents before the draw. By default it keeps them. */
  load?: 'keep' | 'discard' | 'clear';
  /** The part of the surface that holds the raster, by default all. Kernels count texels from its corner. */
  area?: Box;
  /** The texels to write, counted from that corner too. By default all of the area. */
  windows?: Box[];
  /** Narrows the draw to these cells. */
  cells?: CellSelection;
  /** Keeps the lesser or the greater of each old value and the new one, in place of the new. */
  blend?: 'min' | 'max';
  /** The surface counts its rows from the bottom, as a WebGL canvas does. */
  flipped?: boolean;
  constants?: OutputConstants;
}

/** All that the pass runners know of a graphics API. */
export interface GpuDevice {
  /** The longest side of one texture. */
  readonly textureLimit: number;
  readonly rendersHalfFloats: boolean;
  readonly pool: SurfacePool;
  readonly priority: Priority;
  /** A draw has been left out because its shader is still compiling, so nothing drawn since may be kept. */
  readonly hasSkippedDraw: boolean;
  /** Draws take effect in the order of the calls. */
  draw(target: Target, draw: Draw): void;
}
