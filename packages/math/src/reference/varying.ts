import type { BlurEdge, Pair } from '../types.js';
import { convolveAt, foldKernel, footprintAt, type Footprint, type Plane } from './convolve.js';

/** Gives each pixel the value that it would have under a uniform blur of that pixel's strength. */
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

  // Pixels of equal strength share a horizontal pass, which is computed only where they read it.
  const rowsBlurred = new Float64Array(data.length);
  const filledFor = new Float64Array(width * height).fill(NaN);
  const result = new Float64Array(data.length);
  for (const [strength, pixels] of pixelsByStrength) {
    const [kernelX, kernelY] = kernelsFor(strength).map((kernel, axis) =>
      foldKernel(kernel, axis ? height : width, edge),
    );
    for (const pixel of pixels) {
      const x = pixel % width;
      const alongColumn = footprintAt(Math.floor(pixel / width), kernelY, height, edge);
      let alongRow: Footprint | undefined;
      for (let tap = 0; tap < alongColumn.weights.length; tap++) {
        const rowStart = (alongColumn.first + tap) * width;
        if (alongColumn.weights[tap] === 0 || filledFor[rowStart + x] === strength) continue;
        filledFor[rowStart + x] = strength;
        alongRow ??= footprintAt(x, kernelX, width, edge);
        convolveAt(data, 4 * rowStart, 4, alongRow, rowsBlurred, 4 * (rowStart + x));
      }
      convolveAt(rowsBlurred, 4 * x, 4 * width, alongColumn, result, 4 * pixel);
    }
  }
  return { data: result, width, height };
}
