// What the other methods, the shapes and the maps need on top of a uniform Gaussian.
import { boxRadius, type Size } from '@gpu-blur/math';
import {
  MAX_SIGMA,
  perAxis,
  placeShapes,
  transformShapes,
  warnIfRegionsBlurNothing,
  type Pair,
} from '@gpu-blur/math/internal';
import type { Scene } from '../presentation/scene.js';
import { inSourcePixels, type Request } from './request.js';

export { withRoundedCorners } from './rounded-corners.js';
export { FULL_KIT } from '@gpu-blur/webgl/internal/full-kit.js';

/** Completes a request with the scene's shapes and box radius, in the source's pixels. */
export function withShapes({ options, framing }: Request, scene: Scene, source: Size): Request {
  const { whole, zoom, shapeBox } = scene;
  const radius = perAxis((axis) => boxRadius(Math.min(options.sigma[axis], MAX_SIGMA), options.passes));
  if (!shapeBox) return { options: { ...options, radius }, framing };
  warnIfRegionsBlurNothing(options, shapeBox);
  const corner = inSourcePixels(scene, source, shapeBox);
  const scale: Pair = [source.width / whole.width / zoom, source.height / whole.height / zoom];
  const offset: Pair = [corner.x - framing.crop.x, corner.y - framing.crop.y];
  return {
    options: { ...options, radius, ...transformShapes(placeShapes(options, shapeBox), { scale, offset }) },
    framing,
  };
}
