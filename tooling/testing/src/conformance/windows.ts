// Images large enough that passes write only parts of their rasters, and worst-case images.
import type { Pixels } from '@gpu-blur/math';
import { errorCeiling } from '../error-ceiling.js';
import {
  check,
  expectBlurOf,
  GAUSSIAN,
  label,
  VARYING,
  type Blur,
  type Options,
  type Tolerance,
} from '../expectations.js';
import { grey, paint, scene, translucent } from '../images.js';
import { lineWeights, worstImage } from '../worst-case.js';
import { edgeLabel, EDGES, type Test } from './cases.js';

/** Two corners, a border and the middle; one is a single pixel. */
const SCATTERED = [
  { x: -5, y: -5, width: 25, height: 20 },
  { x: 281, y: 181, width: 30, height: 30, round: 5 },
  { x: 140.5, y: 90, width: 31, height: 22, shape: 'ellipse', feather: 4 },
  { x: 0, y: 150, width: 1, height: 1 },
] as const;

const ZONED_RAMPS = [
  'linear-gradient(to left, 0 15%, 1 60% 75%, 0.4 75%)',
  'linear-gradient(180deg, 1 20%, 0 50% 60%, 0.7)',
  'linear-gradient(120deg, 0 35%, 1 60%)',
  'radial-gradient(circle at 20% 30%, 0 25px, 0.8 55px)',
];

export function windowConformance(test: Test, blur: Blur): void {
  const matches = async (image: Pixels, options: Options, tolerance: Tolerance = GAUSSIAN): Promise<void> =>
    expectBlurOf(await blur(image, options), image, options, tolerance);
  const subject = paint(37, 23, (x, y) =>
    grey(255 * Math.min(Math.max(9 - Math.hypot(x - 20, y - 20), 0), 1)),
  );

  for (const edge of EDGES) {
    test(`scattered regions are right: ${edgeLabel(edge)}`, async () => {
      for (const sigma of [1.5, 3, 3.6, 7, 17, [13, 1]] as const)
        await matches(scene(301, 199), { sigma, edge, regions: SCATTERED });
      await matches(translucent(301, 199), { sigma: 13, edge, regions: SCATTERED, light: 'linear' });
      await matches(scene(301, 199), { sigma: 2, edge, regions: SCATTERED, mask: subject });
    });

    test(`box and mean are right on the surroundings of a region: ${edgeLabel(edge)}`, async () => {
      const image = translucent(301, 199);
      for (const region of SCATTERED.slice(0, 3)) {
        await matches(image, { method: 'box', radius: [7.5, 3], edge, regions: [region] });
        await matches(image, { method: 'mean', sigma: [1, 2.5], edge, regions: [region] });
      }
      await matches(image, { method: 'box', sigma: 3, edge, regions: [SCATTERED[2]], mask: subject });
      const farApart = [...SCATTERED, { x: 640, y: 170, width: 45, height: 20 }];
      await matches(scene(700, 199), { method: 'box', radius: 4, passes: 2, edge, regions: farApart });
    });

    test(`a ramp is right in and between its zones: ${edgeLabel(edge)}`, async () => {
      for (const ramp of ZONED_RAMPS) await matches(scene(131, 94), { sigma: 7, edge, ramp }, VARYING);
      const [ramp] = ZONED_RAMPS;
      await matches(translucent(131, 40), { sigma: 14, edge, ramp, light: 'linear' }, VARYING);
      await matches(scene(131, 40), { sigma: [9, 2], edge, ramp }, VARYING);
      await matches(scene(131, 94), { sigma: 5, edge, ramp, regions: 'xywh(40px 0 30px 20px)' }, VARYING);
    });

    test(`a mask is right where the first downsample weighs: ${edgeLabel(edge)}`, async () => {
      for (const image of [scene(131, 94), translucent(130, 95)]) {
        for (const light of ['gamma', 'linear'] as const)
          await matches(image, { sigma: 16, edge, light, mask: subject });
      }
    });
  }

  test('a ramp may be so steep that each line has another level', async () => {
    for (const ramp of ['linear-gradient(0 40px, 1 45px, 0 47px)', 'linear-gradient(to left, 1 7px, 0 19px)'])
      await matches(scene(61, 55), { sigma: 60, ramp }, VARYING);
  });

  test('a box is right where a mask leaves only small weights', async () => {
    const mask = paint(12, 9, (x, y) => grey((x + 2 * y) % 5 ? 255 : 215));
    await matches(scene(131, 60), { method: 'box', radius: [2, 7], light: 'linear', mask });
  });

  test('a feather is right on black, in linear light', async () => {
    const image = paint(120, 40, (x) => grey(x % 8 ? 255 : 0));
    await matches(image, {
      sigma: 9,
      light: 'linear',
      regions: 'polygon(0 0, 100% 9px, 80% 100%) feather 15px',
    });
  });

  test('a region shows the same blur as the whole image, by every method', async () => {
    const image = scene(301, 199);
    const box = { x: 200, y: 0, width: 30, height: 25 };
    const sigmaMap = paint(9, 9, (x, y) => grey(28 * ((x + y) % 9)));
    for (const options of [
      { method: 'mipmap' },
      { method: 'separable' },
      { method: 'box' },
      { sigmaMap },
    ] as const) {
      const whole = await blur(image, { ...options, sigma: 6 });
      const part = await blur(image, { ...options, sigma: 6, regions: [box] });
      const fits = (value: number, index: number): boolean => {
        const [x, y] = [(index >> 2) % 301, Math.floor((index >> 2) / 301)];
        const isInside = x >= box.x && x < box.x + box.width && y < box.height;
        return isInside ? Math.abs(value - whole.data[index]) <= 1 : value === image.data[index];
      };
      check(part.data.every(fits), label(image, options));
    }
  });

  test('the worst images there are stay within two levels', async () => {
    for (const [sigma, edge] of [
      [1.5, 'clamp'],
      [2, 'mirror'],
      [3.5, 'repeat'],
      [3.64, 'repeat'],
      [4, 'transparent'],
      [5.2, 'clamp'],
      [12, 'mirror'],
      [16, 'repeat'],
    ] as const) {
      for (const processor of ['gpu', 'cpu'] as const) {
        const side = 2 * Math.ceil(4 * sigma) + 21;
        const lines = lineWeights(
          { side, sigma, edge, processor },
          Array.from({ length: side }, (_, at) => at),
        );
        const ceilings = lines.map((line) => errorCeiling([line]));
        const { image } = worstImage(lines[ceilings.indexOf(Math.max(...ceilings))]);
        await matches(image, { sigma, edge });
      }
    }
  });
}
