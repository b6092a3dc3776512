import type { Pixels } from '@gpu-blur/math';
import { allocate } from '@gpu-blur/math/internal';

/** The colour and the alpha of an image as two images, so that neither weights the other in a blur. */
export interface Planes {
  color: Pixels;
  alpha: Pixels;
}

export function isOpaque({ data }: Pixels): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false;
  return true;
}

export function splitPlanes({ data, width, height }: Pixels): Planes {
  const alpha = allocate(width * height);
  const color = new Uint8ClampedArray(allocate(3 * alpha.length).buffer);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    color[3 * pixel] = data[4 * pixel];
    color[3 * pixel + 1] = data[4 * pixel + 1];
    color[3 * pixel + 2] = data[4 * pixel + 2];
    alpha[pixel] = data[4 * pixel + 3];
  }
  return {
    color: { data: color, width, height, channels: 3 },
    alpha: { data: alpha, width, height, channels: 1 },
  };
}

export function joinPlanes(
  { color: { data: color }, alpha: { data: alpha } }: Planes,
  { data }: Pixels,
): void {
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    data[4 * pixel] = color[3 * pixel];
    data[4 * pixel + 1] = color[3 * pixel + 1];
    data[4 * pixel + 2] = color[3 * pixel + 2];
    data[4 * pixel + 3] = alpha[pixel];
  }
}

/** The colour's array clamps the quotients at 255. A transparent pixel becomes black. */
export function divideByAlpha({ color: { data: color }, alpha: { data: alpha } }: Planes): void {
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    if (alpha[pixel] === 255) continue;
    const factor = alpha[pixel] && 255 / alpha[pixel];
    color[3 * pixel] *= factor;
    color[3 * pixel + 1] *= factor;
    color[3 * pixel + 2] *= factor;
  }
}
