import { check, EXACT_KERNEL, expectBlurOf, MIPMAP, type Blur, type Options } from '../expectations.js';
import { grey, landscape, noise, paint, scene, translucent } from '../images.js';
import { fitSigma, rowOf, varianceOfStep } from '../profiles.js';
import { EDGES, type Test } from './cases.js';

export function classicConformance(test: Test, blur: Blur): void {
  const matches = async (
    image: Parameters<Blur>[0],
    options: Options,
    tolerance = EXACT_KERNEL,
  ): Promise<void> => expectBlurOf(await blur(image, options), image, options, tolerance);

  for (const edge of EDGES) {
    test(`box is right for any radius and number of passes: ${edge}`, async () => {
      for (const [index, radius] of ([0.3, 1, 2.5, 7.25, 31, 90.5, [4, 0], [0.5, 200]] as const).entries()) {
        await matches(scene(67, 41), { method: 'box', radius, passes: 1 + (index % 6), edge });
      }
      await matches(noise(1, 1), { method: 'box', radius: 3.5, edge });
      await matches(noise(9, 2), { method: 'box', radius: 20_000, passes: 2, edge });
      await matches(translucent(67, 41), { method: 'box', sigma: 4, edge });
      await matches(translucent(67, 41), { method: 'box', sigma: [9, 2], edge, light: 'linear' });
    });
    test(`mean is right: ${edge}`, async () => {
      for (const sigma of [0.3, 1, 2.7, [5, 0.5], [0, 2]] as const)
        await matches(scene(45, 31), { method: 'mean', sigma, edge });
      await matches(noise(1, 2), { method: 'mean', sigma: 2, edge });
      await matches(scene(24, 17), { method: 'mean', sigma: 16, edge });
      await matches(translucent(45, 31), { method: 'mean', sigma: 2, edge, light: 'linear' });
    });
    test(`mipmap is near the Gaussian: ${edge}`, async () => {
      for (const sigma of [2, 5, 12, 30, 2000]) {
        await matches(landscape(211, 157), { method: 'mipmap', sigma, edge }, MIPMAP);
      }
      await matches(translucent(211, 157), { method: 'mipmap', sigma: 7, edge, light: 'linear' }, MIPMAP);
    });
  }

  test('box and mean have the variance sigma², at any fraction', async () => {
    // Dithering lets the mean of many rows resolve tails that one row of 8-bit values rounds away.
    const step = paint(96, 256, (x) => grey(x < 48 ? 0 : 255));
    for (const method of ['box', 'mean'] as const) {
      for (const sigma of [0.9, 1.5, 1.55, 2.3, 4, 6.1]) {
        const result = await blur(step, { method, sigma: [sigma, 0], dither: true });
        const rows = Array.from({ length: step.height }, (_, y) => rowOf(result, y));
        const variance = varianceOfStep(
          rows[0].map((_, x) => rows.reduce((sum, row) => sum + row[x], 0) / rows.length),
        );
        check(Math.abs(variance / sigma ** 2 - 1) < 0.02, `${method} at ${sigma} has variance ${variance}`);
      }
    }
  });

  test('mipmap blurs an edge by the sigma asked for, wherever the edge lies, without blocks', async () => {
    for (const sigma of [2, 2.8, 4, 5.5, 8, 11.5, 16, 23, 37, 64, 100]) {
      for (const shift of [0, 0.37, 0.8]) {
        const width = Math.ceil(14 * sigma);
        const edge = Math.round((6 + shift) * sigma);
        const profile = rowOf(
          await blur(
            paint(width, 3, (x) => grey(x < edge ? 0 : 255)),
            { method: 'mipmap', sigma, edge: 'clamp' },
          ),
          1,
        );
        const fitted = fitSigma(profile, edge, sigma);
        check(Math.abs(fitted / sigma - 1) < 0.1, `sigma ${sigma} fits as ${fitted}`);
        const steepest = Math.max(...profile.slice(1).map((value, x) => Math.abs(value - profile[x])));
        check(
          steepest <= 1 + (1.5 * 255) / (sigma * Math.sqrt(2 * Math.PI)),
          `sigma ${sigma} jumps by ${steepest}`,
        );
      }
    }
  });
}
