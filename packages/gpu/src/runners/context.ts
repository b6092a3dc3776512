import type { Size } from '@gpu-blur/math';
import {
  perAxis,
  type Axis,
  type EffectPass,
  type EffectPlanner,
  type Grid,
  type Pair,
  type Pass,
  type PatchworkPass,
  type Plan,
  type Raster,
} from '@gpu-blur/math/internal';
import type { GpuDevice, Target } from '../device.js';
import type { Mapping } from '../kernels.js';
import type { Format, Input, Surface } from '../surface.js';

/**
 * Returns the target of a pass's next draw. A runner calls it only after drawing its inputs, so that few surfaces are
 * borrowed at a time, and again for each draw, since only the first draw may discard the old contents.
 */
export type NextTarget = () => Target;

/** What a runner needs in order to draw, for one run of a plan. */
export interface PassContext {
  device: GpuDevice;
  plan: Plan;
  size: Size;
  sigmaMap?: Surface;
  mask?: Surface;
  /** Values may lie outside 0..1. */
  unbounded: boolean;
  /** The format of colours between passes. */
  format: Format;
  /** What 1.0 is stored as between passes. */
  white: number;
  effects?: Effects;
  /** The surface that holds a raster, which is drawn first if need be. */
  surfaceOf(raster: Raster): Surface;
  drawInto(pass: Pass, target: NextTarget): void;
  /** Memoises `make` by `key`, for results that several passes share. */
  once<T>(key: object, make: () => T): T;
}

export type PassRunner<P extends Pass> = (pass: P, target: NextTarget, context: PassContext) => void;

/** The code of the effects. Callers pass it in, so that the element can load it on demand. */
export interface Effects {
  plan: EffectPlanner;
  run: PassRunner<EffectPass>;
}

/** Lets several draws go to one target, of which only the first clears or discards it. */
export function loadingOnce(get: () => Target): NextTarget {
  let target: Target | undefined;
  return () => {
    target = target ? { ...target, load: 'keep' } : get();
    return target;
  };
}

const PIXELS: Grid = { origin: 0, step: 1, size: 0 };
export const IMAGE_SPACE: Pair<Grid> = [PIXELS, PIXELS];

/** From the texels of one raster to those of another, which may start at `offset` on its surface. */
export function mapping(from: Pair<Grid>, to: Pair<Grid>, offset: Pair = [0, 0]): Mapping {
  return [
    ...perAxis((axis) => from[axis].step / to[axis].step),
    ...perAxis((axis) => (from[axis].origin - to[axis].origin) / to[axis].step + offset[axis]),
  ];
}

/** The start and length of the image in a raster's texels. */
export function imageIn({ grids }: Raster, size: Size, offset: Pair = [0, 0]): Pair<Pair> {
  return perAxis((axis) => [
    offset[axis] - grids[axis].origin / grids[axis].step,
    (axis ? size.height : size.width) / grids[axis].step,
  ]);
}

/** The arguments by which a kernel reads a pass's main input. */
export function readingInput(
  { input, edges, grids }: Exclude<Pass, PatchworkPass>,
  context: PassContext,
): { inputs: { SOURCE: Input }; toInput: Mapping } {
  const corner = input.kind === 'source' ? context.plan.cropped : undefined;
  const image = imageIn(input, context.size, corner);
  return {
    inputs: { SOURCE: { surface: context.surfaceOf(input), edges, image, cropped: !!corner } },
    toInput: mapping(grids, input.grids, corner),
  };
}

/** From image space to the texels of a sigma map or a mask. */
export function toMap(map: Size, { mapBox }: Plan): Mapping {
  const [scaleX, scaleY] = [map.width / mapBox.width, map.height / mapBox.height];
  return [scaleX, scaleY, -mapBox.x * scaleX, -mapBox.y * scaleY];
}

/** One texel along an axis. */
export function along(axis: Axis): Pair {
  return [1 - axis, axis];
}
