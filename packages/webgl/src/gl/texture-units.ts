import { isWebKitGtk } from '../shared/engine.js';
import type { Device } from './device.js';
import { borrowSurface } from './surface.js';
import shader from './texture-units.glsl';

/**
 * Between tasks, WebKitGTK's own painting may select another texture unit in the driver, unknown to WebGL. Draws
 * then go on reading the last texture of before, with no error. Only a draw from two units selects one anew.
 */
export function regainTextureUnits(device: Device): void {
  if (!isWebKitGtk()) return;
  const texel = { width: 1, height: 1 };
  const nothing = { surface: borrowSurface(texel, null) };
  const surface = device.pool.acquire(texel, 'bytes');
  device.draw({ surface }, { shader, inputs: { SOURCE: nothing, OTHER: nothing } });
}
