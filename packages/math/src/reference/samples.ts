// Converts between a caller's pixels and the float64 planes of the reference blur.
import { toLinear, fromLinear } from '../light.js';
import type { Checked, BlurLight, DeepPixels, Pixels } from '../types.js';
import type { Plane } from './convolve.js';

export const WHITE_BYTE = 255;
export const WHITE_UINT16 = 65_535;

const LARGEST_FLOAT = 3.4028234663852886e38;

const hasAlpha = (channels: number): boolean => channels % 2 === 0;

/** Converts to premultiplied RGBA from 0 to 1, in gamma or linear light. */
export function imagePlane(
  { data, width, height, channels }: Checked<Pixels | DeepPixels>,
  white: number,
  light: BlurLight,
): Plane {
  const values = new Float64Array(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const start = pixel * channels;
    const alpha = hasAlpha(channels) ? data[start + channels - 1] / white : 1;
    for (let lane = 0; lane < 3; lane++) {
      const stored = data[start + (channels < 3 ? 0 : lane)] / white;
      values[4 * pixel + lane] = alpha * (light === 'linear' ? toLinear(stored) : stored);
    }
    values[4 * pixel + 3] = alpha;
  }
  return { data: values, width, height };
}

/** Converts back to stored values from 0 to `white`, still premultiplied and not rounded. */
export function levelsOf({ data }: Plane, white: number, light: BlurLight): Float64Array {
  return data.map((value, index) => {
    const alpha = data[index | 3];
    const needsCurve = light === 'linear' && index % 4 !== 3 && alpha > 0;
    return white * (needsCurve ? fromLinear(value / alpha) * alpha : value);
  });
}

/** An image without alpha fades to black where the edge is transparent. */
export function uint16sOf(plane: Plane, channels: number, light: BlurLight): Uint16Array {
  const levels = levelsOf(plane, WHITE_UINT16, light);
  return new Uint16Array(channels * plane.width * plane.height).map((_, index) => {
    const [start, channel] = [4 * Math.floor(index / channels), index % channels];
    const alpha = levels[start + 3];
    if (!hasAlpha(channels)) return Math.round(levels[start + channel]);
    if (channel === channels - 1) return Math.round(alpha);
    return alpha > 0.5 ? Math.round((levels[start + channel] * WHITE_UINT16) / alpha) : 0;
  });
}

export function floatPlane({ data, width, height, channels }: Checked<Pixels | DeepPixels>): Plane {
  const values = new Float64Array(4 * width * height).map((_, index) =>
    index % 4 < channels ? data[(index >> 2) * channels + (index % 4)] : 0,
  );
  return { data: values, width, height, isFloatData: true };
}

export function floatsOf({ data, width, height }: Plane, channels: number): Float32Array {
  return new Float32Array(channels * width * height).map((_, index) => {
    const value = data[4 * Math.floor(index / channels) + (index % channels)];
    return Math.min(Math.max(value, -LARGEST_FLOAT), LARGEST_FLOAT);
  });
}
