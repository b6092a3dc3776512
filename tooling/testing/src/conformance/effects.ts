// Angle, lens, zoom, spin and pixelate.
import {
  check,
  effectTolerance,
  expectBlurError,
  expectBlurOf,
  type Blur,
  type Options,
} from '../expectations.js';
import {
  flat,
  grey,
  landscape,
  noise,
  paint,
  scene,
  stripes,
  translucent,
  type TestImage,
} from '../images.js';
import { edgeLabel, EDGES, type Test } from './cases.js';

/** One setting of each effect. */
export const EFFECTS = [
  { sigma: [9, 2], angle: 30 },
  { method: 'lens', radius: 7, highlights: 0.5 },
  { method: 'zoom', sigma: 9, center: '30% 40%' },
  { method: 'spin', sigma: 9, center: '70% 20%' },
  { method: 'pixelate', blockSize: 7 },
] as const satisfies Options[];

/** A small white lamp at night. */
function lampAt(side: number, x: number, y: number): TestImage {
  return paint(side, side, (column, row) => grey(Math.hypot(column - x, row - y) <= 3 ? 255 : 0));
}

export function effectConformance(test: Test, blur: Blur): void {
  const matches = async (
    image: TestImage,
    options: Options,
    tolerance = effectTolerance(options),
  ): Promise<void> => expectBlurOf(await blur(image, options), image, options, tolerance);

  for (const edge of EDGES) {
    test(`a Gaussian at an angle is right: ${edgeLabel(edge)}`, async () => {
      const sigmas = [
        [1.5, 1],
        [4, 1],
        [3, 2],
        [2, 14],
        [9, 4],
        [1, 30],
      ] as const;
      for (const [index, sigma] of sigmas.entries())
        for (const angle of [0.4 + 90 * index, 44 - 17 * index])
          await matches(scene(53, 37), { sigma, angle, edge });
      for (const length of [0.4, 3, 7, 25])
        await matches(landscape(67, 45), { sigma: [length, 0], angle: 200 * length, edge });
      await matches(translucent(53, 37), { sigma: [8, 2], angle: -60, edge, light: 'linear' });
      // The rows of a wide, low image share their storage when it is sheared.
      await matches(scene(300, 9), { sigma: [5, 2], angle: 40, edge });
      await matches(noise(1, 1), { sigma: [8, 3], angle: 20, edge });
      await matches(scene(19, 14), { sigma: [350, 2], angle: 70, edge });
      await matches(scene(19, 14), { sigma: [60, 25], angle: 25, edge });
    });
    test(`lens is right: ${edgeLabel(edge)}`, async () => {
      for (const radius of [0, 0.8, 3, 12.5, 16, 27, [20, 4]] as const)
        await matches(landscape(61, 43), { method: 'lens', radius, edge });
      await matches(landscape(40, 30), { method: 'lens', sigma: 35, edge });
      await matches(noise(2, 1), { method: 'lens', radius: 90, edge });
      await matches(translucent(53, 37), { method: 'lens', radius: 9, light: 'gamma', edge });
      await matches(landscape(61, 43), { method: 'lens', radius: 19, highlights: 1, edge });
    });
    test(`zoom and spin are right: ${edgeLabel(edge)}`, async () => {
      for (const method of ['zoom', 'spin'] as const) {
        for (const sigma of [0, 0.5, 5, 14]) await matches(landscape(67, 45), { method, sigma, edge });
        await matches(landscape(67, 45), { method, sigma: 10, center: [-900, 20], edge, light: 'linear' });
        await matches(landscape(24, 18), { method, sigma: 10_000, center: 'left top', edge });
      }
    });
    test(`pixelate is right: ${edgeLabel(edge)}`, async () => {
      for (const blockSize of [1, 2, 7, 16, 100, [5, 1]] as const)
        await matches(scene(67, 41), { method: 'pixelate', blockSize, edge });
      await matches(translucent(67, 41), { method: 'pixelate', sigma: 3, edge, light: 'linear' });
    });
  }

  test('every effect works with regions, a mask and resize', async () => {
    const image = landscape(72, 48);
    const mask = paint(18, 12, (x, y) => grey(900 - 200 * Math.hypot(x - 8, y - 7)));
    for (const effect of EFFECTS) {
      await matches(image, {
        ...effect,
        regions: 'circle(12px at 30% 60%), xywh(50px 4px 12px 9px) feather 3px',
      });
      await matches(image, { ...effect, mask });
      await matches(image, { ...effect, resize: { width: 36, height: 24 } });
      await matches(image, { ...effect, resize: { width: 90, height: 30 }, mask, edge: 'transparent' });
    }
    await matches(image, { sigma: [12, 0], angle: 25, mask });
  });

  test('no effect changes a flat colour', async () => {
    const image = flat(33, 21, [200, 90, 17, 255]);
    for (const options of [
      ...EFFECTS,
      { sigma: [10_000, 0], angle: 33 },
      { method: 'lens', sigma: 10_000 },
    ] as const) {
      const { data } = await blur(image, options);
      check(
        image.data.every((value, index) => Math.abs(data[index] - value) <= 1),
        `${JSON.stringify(options)} changes it`,
      );
    }
  });

  test('a streak has no ghosts', async () => {
    const lamp = lampAt(80, 62, 25);
    for (const options of [
      { sigma: [15, 0], angle: 155 },
      { method: 'zoom', sigma: 25 },
      { method: 'spin', sigma: 25 },
    ] as const)
      await matches(lamp, options, { max: 12, rms: 0.6 });
  });

  test("a lamp's disc is even and round, and keeps its brightness as the lamp moves", async () => {
    for (const radius of [14, 24, 64]) {
      const side = 2 * Math.ceil(1.3 * radius) + 8;
      const levels: number[] = [];
      for (let shift = 0; shift < 4; shift++) {
        const centre = side / 2 - 2 + shift;
        const { data } = await blur(lampAt(side, centre, centre), {
          method: 'lens',
          radius,
          highlights: 1,
          edge: 'clamp',
        });
        // (3, 4) and (5, 0) are both whole pixels at distance 5.
        const ring = (unit: number): number[] =>
          [
            [5, 0],
            [0, -5],
            [3, 4],
            [-4, 3],
          ].map(([x, y]) => data[4 * ((centre + y * unit) * side + centre + x * unit)]);
        const rim = ring(Math.round(radius / 5));
        check(Math.max(...rim) - Math.min(...rim) <= 3, `radius ${radius} has a rim of ${rim}`);
        levels.push(...ring(0), ...ring(Math.floor(radius / 10)));
      }
      check(Math.min(...levels) > 40, `radius ${radius} shows no disc`);
      check(Math.max(...levels) - Math.min(...levels) <= 2, `radius ${radius} has the levels ${levels}`);
    }
  });

  test('sweeps of the angle, sigma and radius stay right where the plan changes (long)', async () => {
    const [fine, photo] = [stripes(36, 26, 6), landscape(36, 26)];
    for (const angle of [0, 1, 44.9, 45.1, 89, 90, 134.9, 135.1, 179.9])
      await matches(fine, { sigma: [9, 2], angle });
    for (let sigma = 0.5; sigma < 24; sigma *= 1.17) {
      await matches(fine, { sigma: [sigma + 2, 2], angle: 20 });
      await matches(fine, { sigma: [1.5 * sigma + 2, sigma + 2], angle: 65 });
      await matches(photo, { sigma: [sigma, 0], angle: 12 });
      await matches(photo, { method: 'lens', radius: 3 * sigma });
      await matches(photo, { method: 'spin', sigma });
    }
  });

  test('an option of another method, a ramp and a sigma map are refused', async () => {
    const refused = (options: Options, message: RegExp): Promise<void> =>
      expectBlurError(() => blur(scene(8, 8), options), 'invalid-option', message);
    await refused({ method: 'lens', angle: 30 }, /angle belongs to method gaussian, but method is lens/);
    await refused({ blockSize: 4 }, /blockSize belongs to method pixelate, but method is gaussian/);
    await refused({ method: 'zoom', ramp: 'linear-gradient(0, 1)' }, /ramp .* but method is zoom/);
    await refused({ angle: 30, sigmaMap: scene(2, 2) }, /sigmaMap cannot be combined with angle/);
  });
}
