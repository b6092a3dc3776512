import { referenceBlur, type BlurLight, type Pixels } from '@gpu-blur/math';
import { grey, paint, type TestImage } from '@gpu-blur/testing';

/** A white bar on black, far enough from the borders that no edge mode matters up to sigma 256. */
export const fitImage: TestImage = paint(2048, 8, (x) => grey(x >= 768 && x < 1280 ? 255 : 0));

/** Finds the peer's strength that best fits sigma, searching from about a tenth to ten times `guess`. */
export async function bestStrength(
  sigma: number,
  guess: number,
  blurWith: (strength: number) => Pixels | Promise<Pixels>,
  light?: BlurLight,
): Promise<{ strength: number; misfit: number }> {
  const expected = referenceBlur(
    { ...fitImage, height: 1, data: fitImage.data.subarray(0, 4 * 2048) },
    { sigma: [sigma, 0], edge: 'clamp', light },
  ).data;
  let best = { strength: guess, misfit: Infinity };
  // Three ever finer sweeps, since a peer's misfit can have several local minima.
  for (const factor of [1.78, 1.155, 1.037]) {
    const centre = best.strength;
    for (let step = -4; step <= 4; step++) {
      const strength = centre * factor ** step;
      const { data } = await blurWith(strength);
      const misfit = expected.reduce(
        (sum, value, index) => (index % 4 ? sum : sum + (value - data[4 * 4 * 2048 + index]) ** 2),
        0,
      );
      if (misfit < best.misfit) best = { strength, misfit };
    }
  }
  return best;
}
