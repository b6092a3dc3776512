import type { Pixels } from '@gpu-blur/math';
import {
  check,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  GAUSSIAN,
  inFormOf,
  label,
  SOFT_MASK,
  VARYING,
  type Blur,
  type Options,
} from '../expectations.js';
import { flat, grey, noise, paint, scene, stripes, translucent } from '../images.js';
import { fitSigma, rowOf } from '../profiles.js';
import { edgeLabel, EDGES, METHODS, type Test } from './cases.js';

const STAR = 'polygon(50% 0, 79% 90%, 2% 35%, 98% 35%, 21% 90%)';
const SHAPES = [
  'inset(0 round 50%)',
  'rect(4px 80px auto 6px round 40px 0 10px 25% / 12px 30px)',
  'inset(5px round 200px 0)',
  'circle(at right 30px bottom 25px)',
  STAR,
  STAR.replace('(', '(evenodd, '),
  // Its long side passes right through pixel centres.
  'polygon(0.1px 0.1px, 69.7px 69.7px, 0.1px 69.7px)',
];

function pixelsWhere({ data, width }: Pixels, chosen: (x: number, y: number) => boolean): Pixels['data'] {
  return data.filter((_, index) => chosen((index >> 2) % width, Math.floor((index >> 2) / width)));
}

export function varyingConformance(test: Test, blur: Blur): void {
  const matches = async (image: Pixels, options: Options, tolerance = VARYING): Promise<Pixels> => {
    const result = await blur(image, options);
    expectBlurOf(result, image, options, tolerance);
    return result;
  };
  const slope = paint(90, 60, (_, y) => grey((255 * y) / 59));

  for (const edge of EDGES) {
    test(`a sigma map gives each pixel its own blur: ${edgeLabel(edge)}`, async () => {
      for (const sigma of [0.8, 2, 5, 20, 64, 500, [24, 3], [0, 9]] as const)
        await matches(scene(90, 60), { sigma, edge, sigmaMap: slope });
      await matches(translucent(60, 45), { sigma: 12, edge, light: 'linear', sigmaMap: noise(60, 45) });
      await matches(noise(3, 1), { sigma: 50, edge, sigmaMap: noise(3, 1, 5) });
    });
  }

  test('a flat colour stays exactly flat under a sigma map', async () => {
    for (const edge of ['mirror', 'clamp', 'repeat'] as const) {
      for (const image of [
        flat(67, 45, [255, 1, 128, 255]),
        flat(64, 42, grey(254)),
        flat(5, 3, grey(255)),
      ]) {
        for (const sigma of [7, 80]) {
          const { data } = await blur(image, {
            sigma,
            edge,
            sigmaMap: noise(image.width, image.height),
          });
          expectSameBytes(data, image.data, label(image, { sigma, edge }));
        }
      }
    }
  });

  test('a sigma map holds on fine stripes', async () => {
    for (const period of [2, 3, 4, 5, 6, 9, 14, 20, 30]) {
      for (const sigma of [3, 9])
        await matches(stripes(90, 60, period, period >> 2), { sigma, sigmaMap: slope });
    }
  });

  test('a sigma map holds on the stripes that show its sigma most, just before a new level begins', async () => {
    await matches(stripes(131, 9, 28), { sigma: 12.4, sigmaMap: flat(1, 1, grey(127)) });
  });

  test('under sigma 1, second neighbours do not light up a small black square in linear light', async () => {
    const squares = paint(96, 72, (x, y) => grey(x % 6 < 3 && y % 6 < 3 ? 0 : 255));
    const options = { sigma: 0.8, light: 'linear' } as const;
    await matches(squares, { ...options, sigmaMap: slope }, GAUSSIAN);
    for (const ramp of ['linear-gradient(0.4, 1)', 'linear-gradient(50deg, 0.4, 1)'])
      await matches(squares, { ...options, ramp }, GAUSSIAN);
  });

  test('a sigma map of another size is stretched, and its alpha counts', async () => {
    await matches(scene(80, 60), {
      sigma: 9,
      sigmaMap: paint(5, 3, (x, y) => [255, 9, 9, 51 * ((x + y) % 6)]),
    });
  });

  test('where the map is zero the image stays perfectly sharp', async () => {
    const image = noise(70, 50);
    const sigmaMap = paint(70, 50, (x) => grey(x < 33 ? 0 : 255));
    for (const method of ['gaussian', 'mipmap'] as const) {
      const result = await blur(image, { sigma: 30, sigmaMap, method });
      expectSameBytes(
        pixelsWhere(result, (x) => x < 33),
        pixelsWhere(image, (x) => x < 33),
        method,
      );
      check(
        pixelsWhere(result, (x) => x > 60).every((value) => value > 100),
        `${method} does not blur the rest`,
      );
    }
  });

  test('mipmap follows a sigma map', async () => {
    const step = paint(200, 4, (x) => grey(x < 100 ? 0 : 255));
    const result = await blur(step, { method: 'mipmap', sigma: 30, sigmaMap: flat(2, 2, grey(85)) });
    const fitted = fitSigma(rowOf(result, 2), 100, 10);
    check(Math.abs(fitted - 10) < 1, `a third of sigma 30 fits as ${fitted}`);
  });

  test('ramps blur progressively', async () => {
    for (const ramp of [
      'linear-gradient(to top, 0 40%, 1)',
      'linear-gradient(1, 0 40% 60%, 1)',
      'linear-gradient(30deg, 0, 0.2 20px, 1 50%, 0.5 50%, 0.1, 0.9)',
      'radial-gradient(circle at 30% 60%, 0 10px, 1)',
      'linear-gradient(0, #000, 30%, rgb(0 0 0 / 20%) calc(100% - 8px))',
    ]) {
      await matches(scene(72, 56), { sigma: 10, ramp });
    }
  });

  test('a ramp has no steps where it passes from level to level (long)', async () => {
    const step = paint(64, 600, (x) => grey(x < 32 ? 0 : 255));
    const { data } = await matches(step, { sigma: 12, ramp: 'linear-gradient(0.1, 1)' });
    check(
      data.every((value, index) => index < 256 || Math.abs(value - data[index - 256]) <= 3),
      'a row differs from the one above',
    );
  });

  test('regions are blurred, and all else is untouched bit for bit', async () => {
    const image = translucent(90, 70);
    const regions = [
      { x: 5, y: 4, width: 30, height: 20, round: 6 },
      { shape: 'ellipse', x: 20.3, y: 10, width: 40, height: 31, feather: 7 },
      { x: 70, y: -10, width: 50, height: 40, feather: 4 },
    ] as const;
    const outside = (x: number, y: number): boolean => y > 41 || (x > 60 && x < 70) || (x < 7 && y < 5);
    for (const method of METHODS.filter((name) => name !== 'mipmap')) {
      for (const light of ['gamma', 'linear'] as const) {
        const result = await matches(image, { sigma: 5, regions, method, light }, GAUSSIAN);
        expectSameBytes(
          pixelsWhere(result, outside),
          pixelsWhere(inFormOf(result, image), outside),
          `${method} ${light}`,
        );
      }
    }
    await matches(scene(90, 70), {
      sigma: 7,
      regions: 'circle(20px at 30% 40%) feather 5px, inset(70% 0 0)',
      ramp: 'linear-gradient(0.3, 1)',
    });
    const untouched = await blur(image, { regions: [] });
    expectSameBytes(untouched.data, inFormOf(untouched, image).data, 'no regions');
  });

  test('every CSS shape is blurred, hard or feathered', async () => {
    const image = noise(90, 70);
    for (const shape of SHAPES) {
      for (const regions of [shape, `${shape} feather 6px`])
        await matches(image, { sigma: 4, regions }, GAUSSIAN);
    }
  });

  test("a polygon's feather does not cut into other regions", async () => {
    const regions = `inset(30% 0), ${STAR} feather 5px, polygon(0 0, 70px 70px, 0 70px) feather 9px`;
    await matches(noise(90, 70), { sigma: 4, regions }, GAUSSIAN);
  });

  test('a polygon may have 256 points, and is cut off by its box', async () => {
    const polygon = Array.from({ length: 256 }, (_, index) => {
      const angle = (2 * Math.PI * index) / 256;
      const radius = 28 + 5 * Math.sin(7 * angle);
      return [45 + radius * Math.cos(angle), 35 + radius * Math.sin(angle)] as const;
    });
    const regions = [{ x: 0, y: 0, width: 60, height: 70, polygon, feather: 5 }];
    await matches(noise(90, 70), { sigma: 4, regions }, GAUSSIAN);
  });

  test('a masked subject stays sharp and leaves no halo', async () => {
    const distance = (x: number, y: number): number => Math.hypot(x - 63.5, y - 47.5);
    const image = paint(128, 96, (x, y) => (distance(x, y) < 28 ? [255, 0, 0, 255] : [0, 0, 255, 255]));
    for (const shrink of [1, 4]) {
      const centre = (index: number): number => (index + 0.5) * shrink - 0.5;
      const mask = paint(128 / shrink, 96 / shrink, (x, y) =>
        grey(distance(centre(x), centre(y)) < 28 ? 255 : 0),
      );
      for (const method of METHODS) {
        const result = await blur(image, { sigma: 8, mask, method });
        const background = pixelsWhere(result, (x, y) => distance(x, y) > 28 + shrink);
        const reddest = Math.max(...background.filter((_, index) => index % 4 === 0));
        check(
          reddest <= (shrink === 1 ? 0 : 3),
          `${method} leaves a halo of ${reddest} with a mask of 1/${shrink}`,
        );
        const core = (x: number, y: number): boolean => distance(x, y) < 28 - 2 * shrink;
        expectSameBytes(pixelsWhere(result, core), pixelsWhere(image, core), method);
      }
      for (const edge of EDGES) await matches(translucent(128, 96), { sigma: 6, mask, edge }, GAUSSIAN);
      await matches(scene(128, 96), { sigma: 9, mask, light: 'linear' }, GAUSSIAN);
      await matches(scene(128, 96), {
        sigma: 9,
        mask,
        ramp: 'linear-gradient(0, 1)',
        regions: 'inset(10px)',
      });
    }
  });

  test("a kernel's far tail counts where a mask of nearly 1 meets the background (long)", async () => {
    const isBackground = (x: number): boolean => x < 20 || x >= 170;
    const image = paint(190, 4, (x) => grey(isBackground(x) ? 255 : 0));
    const mask = paint(190, 4, (x) => grey(isBackground(x) ? 0 : 228));
    for (const sigma of [0.9, 1.2, 1.5, 1.8, 3, 3.6, 4.2, 16]) {
      await matches(image, { sigma, mask }, SOFT_MASK);
      await matches(image, { sigma, mask, method: 'separable' }, SOFT_MASK);
      await matches(image, { sigma, mask, sigmaMap: flat(1, 1, grey(250)) }, SOFT_MASK);
      await matches(image, { sigma, mask, ramp: 'linear-gradient(0.8, 1)' }, SOFT_MASK);
      await matches(image, { sigma, mask, light: 'linear' }, VARYING);
    }
  });

  test('what lies outside the regions stays as it is under a ramp and a new size', async () => {
    const options = {
      ramp: 'linear-gradient(1, 0)',
      regions: 'circle(20px)',
      resize: { width: 130, height: 70 },
    };
    expectSameBytes(
      (await blur(flat(200, 100, grey(128)), options)).data,
      flat(130, 70, grey(128)).data,
      'flat grey',
    );
  });

  test('malformed shapes and senseless combinations are refused', async () => {
    const image = noise(9, 9);
    const refusals: [unknown, RegExp][] = [
      [{ ramp: 'linear-gradient(red, bleu)' }, /ramp.*"bleu"/],
      [{ ramp: { type: 'linear', from: [0, 0], to: [1, 1], stops: [] } }, /ramp\.stops/],
      [{ regions: 'square(4px)' }, /regions.*square/],
      [{ regions: [{ x: 0, y: 0, width: -1, height: 2 }] }, /regions\[0]\.width.*-1/],
      [{ ramp: 'linear-gradient(0, 1)', sigmaMap: image }, /sigmaMap or ramp/],
      [{ method: 'box', sigmaMap: image }, /sigmaMap.*box/],
    ];
    for (const [options, message] of refusals)
      await expectBlurError(() => blur(image, options as Options), 'invalid-option', message);
    await expectBlurError(
      () => blur(image, { sigmaMap: { ...image, width: 8 } }),
      'invalid-source',
      /sigmaMap/,
    );
    await expectBlurError(() => blur(image, { mask: 'subject.png' as never }), 'invalid-source', /mask/);
  });
}
