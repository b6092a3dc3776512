import type { Checked, Pixels, Size } from '../types.js';

/** Floats, with the channels of each texel side by side. */
export interface Plane extends Size {
  data: Float32Array;
  channels: number;
}

export function createPlane({ width, height }: Size, channels: number): Plane {
  return { data: new Float32Array(width * height * channels), width, height, channels };
}

/** The premultiplied red (for 1 channel) or colour (for 3) of 8-bit pixels, from 0 to 1. */
export function planeOf(pixels: Checked<Pixels>, channels: 1 | 3): Plane {
  const { data, channels: stored } = pixels;
  const plane = createPlane(pixels, channels);
  for (let pixel = 0; pixel < pixels.width * pixels.height; pixel++) {
    const scale = stored === 4 ? data[4 * pixel + 3] / (255 * 255) : 1 / 255;
    for (let channel = 0; channel < channels; channel++)
      plane.data[channels * pixel + channel] = scale * data[stored * pixel + (stored === 1 ? 0 : channel)];
  }
  return plane;
}

/** For each of `count` texels, the two nearest of `length` texels over the same span, and how far between them it lies. */
function neighbours(count: number, length: number): { low: number; high: number; share: number }[] {
  return Array.from({ length: count }, (_, index) => {
    const position = Math.min(Math.max(((index + 0.5) * length) / count - 0.5, 0), length - 1);
    const low = Math.floor(position);
    return { low, high: Math.min(low + 1, length - 1), share: position - low };
  });
}

/** Stretches a plane to another size with one bilinear sample for each texel, as a GPU does. It gives a row at a time. */
export function* stretchedRows(
  { data, width, height, channels }: Plane,
  size: Size,
): Generator<Float32Array> {
  const columns = neighbours(size.width, width);
  const blended = new Float32Array(width * channels);
  const row = new Float32Array(size.width * channels);
  for (const { low, high, share } of neighbours(size.height, height)) {
    const [above, below] = [low * blended.length, high * blended.length];
    for (let at = 0; at < blended.length; at++)
      blended[at] = data[above + at] + share * (data[below + at] - data[above + at]);
    for (let x = 0; x < size.width; x++) {
      const column = columns[x];
      for (let channel = 0; channel < channels; channel++) {
        const left = blended[column.low * channels + channel];
        row[x * channels + channel] =
          left + column.share * (blended[column.high * channels + channel] - left);
      }
    }
    yield row;
  }
}

export function stretched(plane: Plane, size: Size): Plane {
  const result = createPlane(size, plane.channels);
  let y = 0;
  for (const row of stretchedRows(plane, size)) result.data.set(row, y++ * row.length);
  return result;
}

function boxMeanAlong(plane: Plane, radius: number, isVertical: boolean): Plane {
  const { data, width, height, channels } = plane;
  const result = createPlane(plane, channels);
  const weight = 1 / (2 * radius + 1);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const to = (y * width + x) * channels;
      for (let step = -radius; step <= radius; step++) {
        const column = isVertical ? x : Math.min(Math.max(x + step, 0), width - 1);
        const row = isVertical ? Math.min(Math.max(y + step, 0), height - 1) : y;
        const from = (row * width + column) * channels;
        for (let channel = 0; channel < channels; channel++)
          result.data[to + channel] += weight * data[from + channel];
      }
    }
  }
  return result;
}

/** The mean of the square around each texel, with clamped edges. */
export function boxMean(plane: Plane, radius: number): Plane {
  return boxMeanAlong(boxMeanAlong(plane, radius, false), radius, true);
}

export function smoothstep(low: number, high: number, value: number): number {
  const share = Math.min(Math.max((value - low) / (high - low), 0), 1);
  return share * share * (3 - 2 * share);
}
