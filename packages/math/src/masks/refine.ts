// Snaps a rough mask to an image's edges with a colour guided filter (He, Sun and Tang, 2010). Around each texel of a
// coarse grid, it fits the mask as a linear function of the image's colour. Each pixel then gets that function of its
// own colour. The shaders in masks/ of @gpu-blur/webgl do the same.
import { allocate } from '../allocate.js';
import type { Checked, Pixels, Size } from '../types.js';
import { boxMean, createPlane, planeOf, smoothstep, stretched, stretchedRows, type Plane } from './planes.js';

export const REFINING = {
  /** The reach of a fit, in texels of the grid. A mask's outline can be about half as far off, and still be corrected. */
  radius: 3,
  /** Added to the variance of the colours. Where they differ by less than about 8 levels, the mask is only smoothed. */
  colourNoise: 1e-3,
  /** A second fit, to the result of the first, halves the error of an outline that is more than a texel off. */
  rounds: 2,
  /** Confidences up to `unsure` become background, and those from 1 − `unsure` up become subject. */
  unsure: 0.3,
};

/** A segmenter's model has about this many texels a side, even if it hands out a larger mask. */
const LONGEST_GRID_SIDE = 256;

/** A finer grid would make the reach too short for a soft outline. */
const LEAST_GRID_STEP = 4;

export function refiningGrid(image: Size, mask: Size): Size {
  const step = Math.max(LEAST_GRID_STEP, Math.max(image.width, image.height) / LONGEST_GRID_SIDE);
  return {
    width: Math.min(mask.width, Math.ceil(image.width / step)),
    height: Math.min(mask.height, Math.ceil(image.height / step)),
  };
}

const firmed = (confidence: number): number => smoothstep(REFINING.unsure, 1 - REFINING.unsure, confidence);

/** The colour, the mask, and their nine products, whose means give the covariances. */
const MOMENTS = 13;

function momentsOf(colours: Plane, mask: Float32Array): Plane {
  const moments = createPlane(colours, MOMENTS);
  for (const [texel, m] of mask.entries()) {
    const [r, g, b] = [colours.data[3 * texel], colours.data[3 * texel + 1], colours.data[3 * texel + 2]];
    moments.data.set(
      [r, g, b, m, r * r, r * g, r * b, g * g, g * b, b * b, r * m, g * m, b * m],
      MOMENTS * texel,
    );
  }
  return moments;
}

/** For each texel, the slopes along red, green and blue and the offset that best predict the mask around it. */
function fit(colours: Plane, mask: Float32Array): Plane {
  const means = boxMean(momentsOf(colours, mask), REFINING.radius).data;
  const fits = createPlane(colours, 4);
  for (let texel = 0; texel < mask.length; texel++) {
    const mean = (moment: number): number => means[MOMENTS * texel + moment];
    const [r, g, b, m] = [mean(0), mean(1), mean(2), mean(3)];
    const [rr, rg, rb] = [mean(4) - r * r + REFINING.colourNoise, mean(5) - r * g, mean(6) - r * b];
    const [gg, gb] = [mean(7) - g * g + REFINING.colourNoise, mean(8) - g * b];
    const bb = mean(9) - b * b + REFINING.colourNoise;
    const [rm, gm, bm] = [mean(10) - r * m, mean(11) - g * m, mean(12) - b * m];
    // The cofactors of the symmetric covariance matrix, which solve covariance · slopes = (rm, gm, bm).
    const [c00, c01, c02] = [gg * bb - gb * gb, rb * gb - rg * bb, rg * gb - rb * gg];
    const [c11, c12, c22] = [rr * bb - rb * rb, rg * rb - rr * gb, rr * gg - rg * rg];
    const determinant = rr * c00 + rg * c01 + rb * c02;
    const red = (c00 * rm + c01 * gm + c02 * bm) / determinant;
    const green = (c01 * rm + c11 * gm + c12 * bm) / determinant;
    const blue = (c02 * rm + c12 * gm + c22 * bm) / determinant;
    fits.data.set([red, green, blue, m - red * r - green * g - blue * b], 4 * texel);
  }
  return fits;
}

/** The mask that the fits predict for each of these colours. */
function predicted(fits: Plane, { data, width, height }: Plane): Float32Array {
  const mask = new Float32Array(width * height);
  let texel = 0;
  for (const row of stretchedRows(fits, { width, height })) {
    for (let at = 0; at < row.length; at += 4, texel++) {
      const sloped =
        row[at] * data[3 * texel] + row[at + 1] * data[3 * texel + 1] + row[at + 2] * data[3 * texel + 2];
      mask[texel] = firmed(sloped + row[at + 3]);
    }
  }
  return mask;
}

/** The refined mask has the image's size, and one channel. */
export function refinedMask(image: Checked<Pixels>, rough: Checked<Pixels>): Checked<Pixels> {
  const grid = refiningGrid(image, rough);
  const colours = planeOf(image, 3);
  const gridColours = stretched(colours, grid);
  let fits = fit(gridColours, stretched(planeOf(rough, 1), grid).data.map(firmed));
  for (let round = 1; round < REFINING.rounds; round++) fits = fit(gridColours, predicted(fits, gridColours));
  const mask = predicted(fits, colours);
  const data = new Uint8ClampedArray(allocate(mask.length).buffer);
  for (let pixel = 0; pixel < mask.length; pixel++) data[pixel] = 255 * mask[pixel];
  return { data, width: image.width, height: image.height, channels: 1 };
}
