import {
  check,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  inFormOf,
  label,
  type Blur,
  type Options,
} from '../expectations.js';
import { flat, grey, noise, paint, scene, stripes, translucent } from '../images.js';
import { edgeLabel, EDGES, METHODS, type Test } from './cases.js';

/** Values on both sides of each threshold of the planner, and values larger than the image. */
const SIGMAS = [
  0, 0.1, 0.3, 0.7, 1.3, 1.99, 2, 2.5, 3.4, 4.7, 4.8, 6, 8, 11, 14, 16, 25, 40, 100, 400, 10_000,
];
const ODD_SIZES = [
  [1, 1],
  [1, 37],
  [41, 1],
  [2, 3],
  [5, 7],
  [16, 16],
  [33, 18],
];

export function gaussianConformance(test: Test, blur: Blur): void {
  const matches = async (image: Parameters<Blur>[0], options: Options): Promise<void> =>
    expectBlurOf(await blur(image, options), image, options);

  for (const edge of EDGES) {
    test(`gaussian is right at every sigma: ${edge}`, async () => {
      for (const sigma of SIGMAS) await matches(scene(131, 94), { sigma, edge });
    });
    test(`gaussian is right at odd sizes: ${edge}`, async () => {
      for (const [width, height] of ODD_SIZES) {
        for (const sigma of [0.5, 2, 5, 17, 300]) await matches(noise(width, height), { sigma, edge });
      }
    });
    test(`gaussian is right when the axes differ: ${edge}`, async () => {
      for (const sigma of [
        [12, 0],
        [0, 30],
        [0.4, 50],
        [200, 1],
        [2.2, 9],
        [64, 20],
        [0, 3],
      ] as const) {
        await matches(scene(101, 123), { sigma, edge });
      }
    });
    test(`gaussian is right with alpha and in linear light: ${edge}`, async () => {
      for (const sigma of [0, 0.6, 2, 3.3, 6, 13, 30, 500]) {
        await matches(translucent(97, 70), { sigma, edge });
        await matches(translucent(97, 70), { sigma, edge, light: 'linear' });
        await matches(scene(97, 70), { sigma, edge, light: 'linear' });
      }
    });
    test(`separable is right: ${edge}`, async () => {
      for (const sigma of [0, 0.4, 2, 3, 9, 128, [20, 1]] as const) {
        await matches(translucent(75, 52), { sigma, edge, method: 'separable' });
        await matches(scene(75, 52), { sigma, edge, method: 'separable', light: 'linear' });
      }
    });
    test(`a flat colour stays exactly flat: ${edgeLabel(edge)}`, async () => {
      if (edge === 'transparent') return matches(flat(40, 31, grey(255)), { sigma: 5, edge });
      for (const method of METHODS) {
        for (const sigma of method === 'mean' ? [1.1, 4] : [0.8, 2, 6, 23, 128]) {
          for (const image of [flat(67, 45, [255, 1, 128, 255]), flat(7, 5, [254, 77, 0, 255])]) {
            for (const light of ['gamma', 'linear'] as const) {
              const options = { sigma, edge, method, light };
              expectSameBytes((await blur(image, options)).data, image.data, label(image, options));
            }
          }
        }
      }
    });
  }

  test('gaussian does not alias on stripes of any period', async () => {
    for (const sigma of [2, 2.5, 4.8, 6, 8, 13, 16]) {
      for (const period of [2, 3, 4, 5, Math.round(2.5 * sigma), Math.round(3 * sigma)]) {
        // Not full contrast: that blurs to 127.5, where rounding alone would reach the RMS limit.
        const image = stripes(96, 80, period, 1);
        await matches(
          {
            ...image,
            data: image.data.map((value, index) => (index % 4 < 3 ? Math.min(value, 254) : value)),
          },
          { sigma },
        );
      }
    }
  });

  test('gaussian is right on an image much larger than a large sigma (long)', async () => {
    for (const sigma of [32, 64, 97]) await matches(scene(641, 399), { sigma });
    await matches(scene(3001, 9), { sigma: 260 });
    await matches(scene(9, 3001), { sigma: 260, edge: 'clamp', light: 'linear' });
  });

  test('one-pixel stripes give 128 in gamma and 188 in linear light', async () => {
    const image = paint(64, 8, (x) => grey(255 * (x & 1)));
    for (const [light, level] of [
      ['gamma', 127.5],
      ['linear', 187.5],
    ] as const) {
      const { data } = await blur(image, { sigma: 6, edge: 'repeat', light });
      check(
        data.every((value, index) => index % 4 === 3 || Math.abs(value - level) === 0.5),
        `${light} gives ${data[0]}`,
      );
    }
  });

  test('colour hidden under alpha 0 changes nothing', async () => {
    for (const method of METHODS) {
      for (const light of ['gamma', 'linear'] as const) {
        const options = { sigma: 5, method, light };
        const overRed = await blur(translucent(60, 50, [255, 0, 0, 0]), options);
        expectSameBytes(
          overRed.data,
          (await blur(translucent(60, 50, [0, 255, 0, 0]), options)).data,
          label(overRed, options),
        );
      }
    }
  });

  test('sigma 0 changes nothing that can be seen', async () => {
    const image = translucent(60, 50, [0, 0, 0, 0]);
    for (const method of METHODS) {
      const result = await blur(image, { sigma: 0, method });
      expectSameBytes(result.data, inFormOf(result, image).data, method);
    }
  });

  test('a small blue image after a large red one shows no red', async () => {
    for (const method of METHODS) {
      await blur(flat(300, 200, [255, 0, 0, 255]), { sigma: 6, method });
      const { data } = await blur(flat(21, 13, [0, 0, 255, 255]), { sigma: 6, method, edge: 'transparent' });
      check(
        data[2] > 0 && data.every((value, index) => index % 4 !== 0 || value === 0),
        `${method} shows red`,
      );
    }
  });

  test('dithering removes the bands of a dark gradient', async () => {
    const image = paint(256, 128, (x) => grey(x < 128 ? 8 : 12));
    const longestBand = async (dither: boolean): Promise<number> => {
      const result = await blur(image, { sigma: 40, dither });
      expectBlurOf(result, image, { sigma: 40 });
      const columnSum = (x: number): number =>
        Array.from({ length: 128 }, (_, y) => result.data[4 * (256 * y + x)]).reduce(
          (sum, value) => sum + value,
        );
      return Math.max(
        ...Array.from({ length: 60 }, (_, x) => Math.abs(columnSum(99 + x) - columnSum(98 + x)) / 128),
      );
    };
    check((await longestBand(false)) === 1, 'without dithering, the gradient steps by whole levels');
    check((await longestBand(true)) < 0.25, 'with dithering, the column means still jump');
  });

  test('null means not given, and numeric text is a number', async () => {
    const image = scene(40, 30);
    const names =
      'sigma method edge light passes radius dither ramp regions resize sigmaMap mask colorSpace precision output signal workers';
    const unset = Object.fromEntries(names.split(' ').map((name) => [name, null]));
    for (const [given, meant] of [
      [null, {}],
      [unset, {}],
      [
        { ...unset, sigma: '2.5', resize: { width: '20', height: null } },
        { sigma: 2.5, resize: { width: 20, height: 15 } },
      ],
      [
        { method: 'box', radius: ['3', '0'], passes: '2' },
        { method: 'box', radius: [3, 0], passes: 2 },
      ],
    ] as [Options, Options][])
      expectBlurOf(await blur(image, given), image, meant);
  });

  test('bad input names its cause, and the next call works', async () => {
    const image = noise(9, 9);
    const refusals: [unknown, RegExp][] = [
      [{ sigma: NaN }, /sigma.*0 to 10000.*NaN/],
      [{ sigma: -1 }, /sigma.*-1/],
      [{ sigma: [1, 10_001] }, /sigma\[1].*10001/],
      [{ sigma: '6em' }, /sigma.*"6em"/],
      [{ sigma: '' }, /sigma.*""/],
      [{ method: 'kawase' }, /method.*gaussian.*"kawase"/],
      [{ edge: 'wrap' }, /edge.*repeat.*"wrap"/],
      [{ light: 'srgb' }, /light.*linear/],
      [{ method: 'separable', sigma: 129 }, /128.*gaussian/],
      [{ method: 'mean', sigma: 17 }, /16.*gaussian/],
      [{ method: 'mipmap', sigma: [1, 2] }, /same on both axes/],
      [{ method: 'box', passes: 7 }, /passes.*1 to 6.*7/],
      [{ radius: 3 }, /radius.*box/],
    ];
    for (const [options, message] of refusals)
      await expectBlurError(() => blur(image, options as Options), 'invalid-option', message);
    await expectBlurError(
      () => blur({ data: new Uint8Array(0), width: 0, height: 4 }, {}),
      'invalid-source',
      /empty/,
    );
    await expectBlurError(
      () => blur({ data: new Uint8Array(7), width: 2, height: 1 }, {}),
      'invalid-source',
      /7.*8/,
    );
    await expectBlurError(
      () => blur({ data: new Uint8Array(4), width: 40_000, height: 1 }, {}),
      'too-large',
      /32767/,
    );
    await matches(image, { sigma: 2 });
  });
}
