import { createContext2d } from '@gpu-blur/sources';
import { HeldSource } from '@gpu-blur/webgl/internal';
import type { Scene } from '../presentation/types.js';
import { inSourcePixels } from './request.js';

/** A blur that spills starts from the image with its corners cut. Undefined where it has none. */
export function withRoundedCorners({ decoded }: HeldSource, scene: Scene): HeldSource | undefined {
  if (!scene.spill?.some((radii) => Math.min(...radii) > 0)) return undefined;
  const context = createContext2d(decoded, { colorSpace: scene.colorSpace });
  const { x, y, width, height } = inSourcePixels(scene, decoded, scene.visible);
  const [scaleX, scaleY] = [width / scene.visible.width, height / scene.visible.height];
  context.roundRect(
    x,
    y,
    width,
    height,
    scene.spill.map((radii) => ({ x: radii[0] * scaleX, y: radii[1] * scaleY })),
  );
  context.clip();
  context.drawImage(decoded.content as CanvasImageSource, 0, 0, decoded.width, decoded.height);
  return new HeldSource(
    { name: decoded.name, width: decoded.width, height: decoded.height, content: context.canvas },
    'premultiplied',
  );
}
