import type { BlurEdge, Pair } from '../types.js';
import { convolveAt, extendedOffsets, foldKernel, type Plane } from './convolve.js';

/** Gives each pixel the value that the uniform blur of its own strength has there. */
export function convolveVarying(
  plane: Plane,
  strengthAt: (x: number, y: number) => number,
  kernelsFor: (strength: number) => Pair<readonly number[]>,
  edge: BlurEdge,
): Plane {
  const { data, width, height } = plane;
  const pixelsByStrength = new Map<number, number[]>();
  for (let pixel = 0; pixel < width * height; pixel++) {
    const strength = strengthAt(pixel % width, Math.floor(pixel / width));
    const pixels = pixelsByStrength.get(strength);
    if (pixels) pixels.push(pixel);
    else pixelsByStrength.set(strength, [pixel]);
  }

  // Pixels of one strength share their horizontal pass, which is filled in only where it is needed.
  const rowsBlurred = new Float64Array(data.length);
  const filledFor = new Float64Array(width * height).fill(NaN);
  const alongRow = extendedOffsets(width, 4, edge);
  const alongColumn = extendedOffsets(height, 4 * width, edge);
  const result = new Float64Array(data.length);
  for (const [strength, pixels] of pixelsByStrength) {
    const [kernelX, kernelY] = kernelsFor(strength).map((kernel, axis) =>
      foldKernel(kernel, axis ? height : width, edge),
    );
    const reach = (kernelY.length - 1) / 2;
    for (const pixel of pixels) {
      const x = pixel % width;
      const y = Math.floor(pixel / width);
      for (let offset = -reach; offset <= reach; offset++) {
        // Only `repeat` reaches rows that are not also within reach directly.
        const row = edge === 'repeat' ? (y + offset + height) % height : y + offset;
        if (row < 0 || row >= height || filledFor[row * width + x] === strength) continue;
        filledFor[row * width + x] = strength;
        convolveAt(data, 4 * row * width, alongRow, x, kernelX, rowsBlurred, 4 * (row * width + x));
      }
      convolveAt(rowsBlurred, 4 * x, alongColumn, y, kernelY, result, 4 * pixel);
    }
  }
  return { data: result, width, height };
}
