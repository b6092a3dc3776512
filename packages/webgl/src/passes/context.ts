import type { Size } from '@gpu-blur/math';
import {
  perAxis,
  type Grid,
  type Raster,
  type Pair,
  type Pass,
  type PatchworkPass,
  type Plan,
} from '@gpu-blur/math/internal';
import type { Device, Draw, Target } from '../gl/device.js';
import type { Format, Surface } from '../gl/surface.js';
import type { Input } from '../gl/view.js';

/** What a pass needs in order to draw. */
export interface PassContext {
  device: Device;
  plan: Plan;
  /** The image's size. */
  size: Size;
  sigmaMap?: Surface;
  mask?: Surface;
  /** Prefers one shader that loops to one for each length, which is a little quicker but has to be compiled. */
  fewShaders?: boolean;
  /** Values may lie outside 0..1. */
  unbounded?: boolean;
  /** The format of colours between passes. */
  format: Format;
  /** What 1.0 is stored as between passes. */
  white: number;
  /** The surface that holds a raster; it is drawn first if need be. */
  surfaceOf(raster: Raster): Surface;
  /** Draws a raster straight into a target. */
  drawInto(raster: Pass, target: Target): void;
}

export type PassRunner<P extends Pass> = (pass: P, target: () => Target, context: PassContext) => void;

/** Image space itself, as a grid. */
export const IMAGE_SPACE: Pair<Grid> = [
  { origin: 0, step: 1, size: 0 },
  { origin: 0, step: 1, size: 0 },
];

/** Scale and offset from one texel space to another. */
export function mapping(from: Pair<Grid>, to: Pair<Grid>): number[] {
  return [
    ...perAxis((axis) => from[axis].step / to[axis].step),
    ...perAxis((axis) => (from[axis].origin - to[axis].origin) / to[axis].step),
  ];
}

/** Start and length of the image in a raster's texel space. */
export function imageIn({ grids }: Raster, { width, height }: Size): Pair<[number, number]> {
  return perAxis((axis) => [
    -grids[axis].origin / grids[axis].step,
    (axis ? height : width) / grids[axis].step,
  ]);
}

/** A pass's main input, as `SOURCE` at `v_input`. */
export function readingInput(
  pass: Exclude<Pass, PatchworkPass>,
  context: PassContext,
): { inputs: Record<string, Input>; toInput: number[] } {
  const { input, edges } = pass;
  const cropped = input.kind === 'source' ? context.plan.cropped : undefined;
  const [left, top] = cropped ?? [0, 0];
  const [[startX, width], [startY, height]] = imageIn(input, context.size);
  const image = [
    [startX + left, width],
    [startY + top, height],
  ] as const;
  const [scaleX, scaleY, offsetX, offsetY] = mapping(pass.grids, input.grids);
  return {
    inputs: { SOURCE: { surface: context.surfaceOf(input), edges, image, cropped: !!cropped } },
    toInput: [scaleX, scaleY, offsetX + left, offsetY + top],
  };
}

/** Scale and offset from image space to the texel space of a sigma map or a mask. */
export function toMap(map: Size, { mapBox }: Plan): number[] {
  const [scaleX, scaleY] = [map.width / mapBox.width, map.height / mapBox.height];
  return [scaleX, scaleY, -mapBox.x * scaleX, -mapBox.y * scaleY];
}

/** A draw whose shader calls the functions of `library`. */
export function including(library: Draw, draw: Draw): Draw {
  return {
    ...draw,
    shader: `${library.shader}\n${draw.shader}`,
    inputs: { ...library.inputs, ...draw.inputs },
    defines: { ...library.defines, ...draw.defines },
    uniforms: { ...library.uniforms, ...draw.uniforms },
  };
}

export function along(axis: 0 | 1): number[] {
  return [1 - axis, axis];
}
