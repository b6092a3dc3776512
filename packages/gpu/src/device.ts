import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Dispatch, Draw, Mapping } from './kernels.js';
import type { SurfacePool } from './pool.js';
import type { Surface } from './surface.js';

/**
 * What matters most to the caller. `speed` compiles a shader for each filter length, and may wait for the GPU.
 * `responsiveness` is for work inside a page's frame, where a stall shows: it uses a few shaders that loop, and skips
 * the checks that would block.
 */
export type Priority = 'speed' | 'responsiveness';

/** How a kernel changes each colour before storing it. These are compiled in, like a draw's constants. */
export type OutputConstants = {
  GAIN?: number;
  CLIPS?: boolean;
  FROM_LINEAR?: boolean;
  UNBOUNDED?: boolean;
  STRAIGHT_TARGET?: boolean;
  DITHER?: boolean;
};

/** The cells that satisfy exactly the `wantedRules` among the `askedRules`. Each rule is a bit. */
export interface CellSelection {
  survey: Surface;
  uniforms: { toTexel: Mapping; alignment: number; margin: Pair; askedRules: number; wantedRules: number };
}

export interface Target {
  surface: Surface;
  /** What happens to the whole surface's old contents before the draw. Default `keep`. */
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

/** Where a blur goes. The plan decides the rest, and the surface's old contents are discarded. */
export type OutputTarget = Omit<Target, 'load' | 'windows' | 'cells'>;

/** Runs compute shaders, which write texels wherever they like. */
export interface ComputeUnit {
  /** Lends the surfaces that a compute shader can write. They are kept apart, since a GPU may not compress them. */
  readonly pool: SurfacePool;
  /** Runs the kernel once for each point of a grid of `threads`, in order with the device's draws. */
  dispatch(target: Surface, threads: Pair, dispatch: Dispatch): void;
}

/** All that the pass runners know of a graphics API. */
export interface GpuDevice {
  /** The longest side of one texture. */
  readonly textureLimit: number;
  readonly rendersHalfFloats: boolean;
  readonly pool: SurfacePool;
  /** Absent where the graphics API has no compute shaders. */
  readonly compute?: ComputeUnit;
  readonly priority: Priority;
  /** A draw was skipped because its shader is still compiling, so later results must not be cached. */
  readonly hasSkippedDraw: boolean;
  /** Draws take effect in the order of the calls. */
  draw(target: Target, draw: Draw): void;
}
