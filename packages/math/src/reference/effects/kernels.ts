import { covarianceOf, nearerAxis, slanted } from '../../effects/covariance.js';
import { RIM_SOFTNESS } from '../../effects/definitions.js';
import { sliceOf, tailBeyond } from '../../effects/slanted-kernel.js';
import { BlurError } from '../../errors.js';
import type { Pair } from '../../types.js';
import type { Kernel } from './convolve-2d.js';

/** The weight past 5σ is 6e-7, or a fiftieth of a level even near black in linear light. */
const REACH = 5;

/** Each weight is an integral of its own, so a larger kernel would take many minutes. */
const MOST_WEIGHTS = 2 ** 26;

/** The chords of a disc that are summed. They lie under half of the rim's deviation apart. */
const CHORDS = 128;

function checkWeightCount(count: number): void {
  if (count > MOST_WEIGHTS)
    throw new BlurError(
      'too-large',
      `This kernel has ${Math.round(count)} weights, and referenceBlur computes at most ${MOST_WEIGHTS}.`,
    );
}

/** A turned Gaussian, integrated over each pixel. */
export function angledKernel(sigma: Pair, angle: number): Kernel {
  const covariance = covarianceOf(sigma, angle);
  const gaussian = slanted(covariance, nearerAxis(covariance));
  const radius = Math.ceil(REACH * gaussian.along);
  checkWeightCount(2 * radius * (2 * REACH * gaussian.across + 2));
  // The variance that strips lose matters only beside a small variance across.
  const strips = Math.ceil(16 / Math.max(gaussian.across, 1));
  return (add) => {
    for (let offset = -radius; offset <= radius; offset++) {
      const { first, weights } = sliceOf(gaussian, offset, REACH, strips);
      weights.forEach((weight, index) =>
        gaussian.axis ? add(first + index, offset, weight) : add(offset, first + index, weight),
      );
    }
  };
}

/** The integral of a Gaussian's tail from `offset` on. */
function tailIntegral(offset: number, sigma: number): number {
  return (
    (sigma * Math.exp(-0.5 * (offset / sigma) ** 2)) / Math.sqrt(2 * Math.PI) -
    offset * tailBeyond(offset, sigma)
  );
}

/** An ellipse with a soft rim, integrated over each pixel. The blur of each horizontal chord has a closed form. */
export function lensKernel(radius: Pair): Kernel {
  const [radiusX, radiusY] = radius.map((each) => Math.max(each, 0.01));
  const [sigmaX, sigmaY] = [RIM_SOFTNESS * radiusX, RIM_SOFTNESS * radiusY];
  const offsetsFor = (reach: number): number[] =>
    Array.from({ length: 2 * Math.ceil(reach) + 1 }, (_, index) => index - Math.ceil(reach));
  const [columns, rows] = [offsetsFor(radiusX + REACH * sigmaX), offsetsFor(radiusY + REACH * sigmaY)];
  checkWeightCount(columns.length * rows.length);

  const chords = Array.from({ length: CHORDS }, (_, index) => {
    const angle = (Math.PI * (index + 0.5)) / CHORDS;
    const [halfLength, height] = [radiusX * Math.sin(angle), radiusY * Math.cos(angle)];
    const coverageBeyond = (x: number): number =>
      tailIntegral(x - halfLength, sigmaX) - tailIntegral(x + halfLength, sigmaX);
    // Chords at even angles lie closer together near the poles, in proportion to the sine.
    const alongX = columns.map(
      (x) => Math.sin(angle) * (coverageBeyond(Math.abs(x) - 0.5) - coverageBeyond(Math.abs(x) + 0.5)),
    );
    return { height, alongX };
  });
  return (add) => {
    for (const y of rows) {
      const weights = new Float64Array(columns.length);
      for (const { height, alongX } of chords) {
        const share = tailBeyond(y - 0.5 - height, sigmaY) - tailBeyond(y + 0.5 - height, sigmaY);
        if (share > 1e-12) alongX.forEach((weight, index) => (weights[index] += share * weight));
      }
      weights.forEach((weight, index) => weight > 0 && add(columns[index], y, weight));
    }
  };
}
