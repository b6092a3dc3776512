import { boxRadius, type Size } from '@gpu-blur/math';
import {
  MAX_SIGMA,
  perAxis,
  placeShapes,
  transformEffect,
  transformShapes,
  warnIfRegionsBlurNothing,
  type Box,
  type CheckedOptions,
  type Framing,
  type Pair,
} from '@gpu-blur/math/internal';
import type { Scene } from '../presentation/types.js';

/** A scene in the pixels of the image that has been decoded for it. */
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
  return {
    x: snap((box.x - whole.x) * scaleX),
    y: snap((box.y - whole.y) * scaleY),
    width: snap(box.width * scaleX),
    height: snap(box.height * scaleY),
  };
}

/** The scene's ramp, regions and effect, in pixels of the source from the corner of `crop`. */
function placedOptions(scene: Scene, source: Size, crop: Box): Partial<CheckedOptions> {
  const { whole, visible, zoom, shapeBox, options } = scene;
  if (!shapeBox) return {};
  warnIfRegionsBlurNothing(options, shapeBox);
  const scale: Pair = [source.width / whole.width / zoom, source.height / whole.height / zoom];
  const from = (box: Box): { scale: Pair; offset: Pair } => {
    const corner = inSourcePixels(scene, source, box);
    return { scale, offset: [corner.x - crop.x, corner.y - crop.y] };
  };
  return {
    ...transformShapes(placeShapes(options, shapeBox), from(shapeBox)),
    // Blocks start where the image shows, so that the first ones are whole.
    ...transformEffect(options, shapeBox, from(options.method === 'pixelate' ? visible : shapeBox)),
  };
}

export function requestFor(scene: Scene, source: Size): Request {
  const { whole, options } = scene;
  const visible = inSourcePixels(scene, source, scene.visible);
  const [x, y] = [
    Math.min(Math.round(visible.x), source.width - 1),
    Math.min(Math.round(visible.y), source.height - 1),
  ];
  const crop = {
    x,
    y,
    width: Math.max(Math.round(visible.x + visible.width) - x, 1),
    height: Math.max(Math.round(visible.y + visible.height) - y, 1),
  };
  const area = inSourcePixels(scene, source, scene.area);
  const sigma: Pair = [
    (scene.sigma[0] * source.width) / whole.width,
    (scene.sigma[1] * source.height) / whole.height,
  ];
  const radius = perAxis((axis) => boxRadius(Math.min(sigma[axis], MAX_SIGMA), options.passes));
  return {
    options: { ...options, sigma, radius, ...placedOptions(scene, source, crop), resize: scene.canvas },
    framing: { crop, area: { ...area, x: area.x - x, y: area.y - y } },
  };
}
