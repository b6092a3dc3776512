import { boxRadius, type Size } from '@gpu-blur/math';
import { MAX_SIGMA, placeShapes, transformShapes, type Box, type CheckedOptions, type Framing, type Pair } from '@gpu-blur/math/internal';
import type { Scene } from '../presentation/scene.js';

/** A scene in the pixels of the picture that has been decoded for it. */
export interface Request {
  options: CheckedOptions;
  framing: Framing;
}

/** Float error must not turn a copy into a resampling. */
function snap(value: number): number {
  return Math.abs(value - Math.round(value)) < 1e-3 ? Math.round(value) : value;
}

export function inSourcePixels({ whole }: Scene, source: Size, box: Box): Box {
  const [scaleX, scaleY] = [source.width / whole.width, source.height / whole.height];
  return { x: snap((box.x - whole.x) * scaleX), y: snap((box.y - whole.y) * scaleY), width: snap(box.width * scaleX), height: snap(box.height * scaleY) };
}

export function requestFor(scene: Scene, source: Size): Request {
  const { whole, options, zoom, shapeBox } = scene;
  const visible = inSourcePixels(scene, source, scene.visible);
  const [x, y] = [Math.min(Math.round(visible.x), source.width - 1), Math.min(Math.round(visible.y), source.height - 1)];
  const crop = {
    x,
    y,
    width: Math.max(Math.round(visible.x + visible.width) - x, 1),
    height: Math.max(Math.round(visible.y + visible.height) - y, 1),
  };
  const fromCrop = (box: Box): Box => {
    const placed = inSourcePixels(scene, source, box);
    return { ...placed, x: placed.x - x, y: placed.y - y };
  };
  const scale: Pair = [source.width / whole.width, source.height / whole.height];
  const sigma: Pair = [scene.sigma[0] * scale[0], scene.sigma[1] * scale[1]];
  const corner = shapeBox && fromCrop(shapeBox);
  const shapes = corner && transformShapes(placeShapes(options, shapeBox), { scale: [scale[0] / zoom, scale[1] / zoom], offset: [corner.x, corner.y] });
  const radiusFor = (value: number): number => (options.method === 'box' ? boxRadius(Math.min(value, MAX_SIGMA), options.passes) : 0);
  return {
    options: { ...options, ...shapes, sigma, radius: [radiusFor(sigma[0]), radiusFor(sigma[1])], resize: scene.canvas },
    framing: { crop, area: fromCrop(scene.area) },
  };
}
