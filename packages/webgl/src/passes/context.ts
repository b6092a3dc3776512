import type { Size } from '@gpu-blur/math';
import { perAxis, type Grid, type Layer, type Pair, type Pass } from '@gpu-blur/math/internal';
import type { Device, Draw, Target } from '../gl/device.js';
import type { Format, Surface } from '../gl/surface.js';
import type { Input } from '../gl/view.js';

/** What a pass needs in order to draw. */
export interface PassContext {
  device: Device;
  /** The picture's size. */
  size: Size;
  /** The format of colours between passes. */
  format: Format;
  /** What 1.0 is stored as between passes. */
  white: number;
  /** Supplies `float strength(vec2 point)`, the factor on sigma at a point in picture space. */
  strength: Draw;
  /** The surface that holds a layer; it is drawn first if need be. */
  surfaceOf(layer: Layer): Surface;
  /** Draws a layer straight into a target. */
  drawLayer(layer: Layer, target: Target): void;
}

export type PassRunner<P extends Pass> = (pass: P, target: () => Target, context: PassContext) => void;

export function sizeOf({ grids }: Layer): Size {
  return { width: grids[0].size, height: grids[1].size };
}

/** Picture space itself, as a grid. */
export const PICTURE_SPACE: Pair<Grid> = [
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

/** Start and length of the picture in a layer's texel space. */
export function pictureIn({ grids }: Layer, { width, height }: Size): Pair<[number, number]> {
  return perAxis((axis) => [
    -grids[axis].origin / grids[axis].step,
    (axis ? height : width) / grids[axis].step,
  ]);
}

/** A pass's main input, as `SOURCE` at `v_input`. */
export function readingInput(
  pass: Pass,
  context: PassContext,
): { inputs: Record<string, Input>; toInput: number[] } {
  return {
    inputs: {
      SOURCE: {
        surface: context.surfaceOf(pass.input),
        edges: pass.edges,
        picture: pictureIn(pass.input, context.size),
      },
    },
    toInput: mapping(pass.grids, pass.input.grids),
  };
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
