import { transformShapes, type Shapes } from '@gpu-blur/math/internal';

/** The same shapes on an image that is stored bottom row first. */
export function flipShapes(shapes: Shapes, height: number): Shapes {
  return transformShapes(shapes, { scale: [1, -1], offset: [0, height] });
}
