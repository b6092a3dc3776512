import { referenceBlur } from '@gpu-blur/math';
import {
  check,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  GAUSSIAN,
  label,
  MIPMAP,
  VARYING,
  type Blur,
  type Options,
} from '../expectations.js';
import { flat, grey, landscape, paint, scene, stripes, translucent } from '../images.js';
import { rowOf, varianceOfStep } from '../profiles.js';
import { edgeLabel, EDGES, type Test } from './cases.js';

export function resizeConformance(test: Test, blur: Blur): void {
  const size = (width: number, height: number): Options => ({ resize: { width, height } });

  for (const edge of EDGES) {
    test(`resize gives the blur at any other size: ${edgeLabel(edge)}`, async () => {
      const image = scene(190, 131);
      for (const resize of [
        size(47, 33),
        size(95, 131),
        size(180, 120),
        size(7, 200),
        size(1, 1),
        size(260, 150),
      ]) {
        for (const sigma of [0, 1.5, 7, 30, [12, 0]] as const) {
          const options = { ...resize, sigma, edge };
          expectBlurOf(await blur(image, options), image, options);
        }
      }
      for (const light of ['gamma', 'linear'] as const) {
        for (const sigma of [0, 9]) {
          const options = { ...size(30, 17), sigma, edge, light };
          expectBlurOf(await blur(translucent(100, 70), options), translucent(100, 70), options);
        }
      }
    });
  }

  test('resize is the full-size blur, averaged over each new pixel', async () => {
    const image = scene(240, 160);
    const full = referenceBlur(image, { sigma: 10 }).data;
    const { data } = await blur(image, { sigma: 10, ...size(30, 20) });
    const averages = new Float64Array(data.length);
    full.forEach((value, index) => {
      const [x, y] = [(index >> 2) % 240, Math.floor((index >> 2) / 240)];
      averages[4 * (30 * (y >> 3) + (x >> 3)) + (index % 4)] += value / 64;
    });
    check(
      averages.every((value, index) => Math.abs(value - data[index]) <= GAUSSIAN.max),
      'it is not',
    );
  });

  test('resize does not alias, even at sigma 0, and keeps an edge crisp', async () => {
    for (const period of [2, 4, 6]) {
      for (const side of [480 / period / 1.4, 480 / period / 2, 480 / period / 3.1].map(Math.floor)) {
        const options = { sigma: 0, edge: 'repeat', ...size(side, side) } as const;
        const { data } = await blur(stripes(480, 480, period), options);
        const worst = Array.from(data).reduce(
          (most, value, index) => Math.max(most, index % 4 < 3 ? Math.abs(value - 127.5) : 0),
          0,
        );
        check(
          worst <= 2,
          `${label(stripes(1, 1), options)}: stripes of ${period} pixels leave ${worst} levels`,
        );
      }
    }
    const edge = await blur(
      paint(400, 8, (x) => grey(x < 200 ? 0 : 255)),
      { sigma: 0, ...size(50, 1) },
    );
    check(varianceOfStep(rowOf(edge, 0)) < 0.4, `an edge has become ${rowOf(edge, 0).slice(22, 28)}`);
    const colour = [255, 1, 128, 255] as const;
    expectSameBytes(
      (await blur(flat(333, 77, colour), { sigma: 0, ...size(40, 9) })).data,
      flat(40, 9, colour).data,
      'flat',
    );
  });

  test('resize goes with every method, shape and map, whose lengths stay in source pixels', async () => {
    const image = translucent(200, 140);
    const map = paint(20, 14, (x) => grey(13 * x));
    for (const [options, tolerance] of [
      [{ method: 'separable' }, GAUSSIAN],
      [{ method: 'box', edge: 'clamp' }, GAUSSIAN],
      [{ method: 'mean' }, GAUSSIAN],
      [{ regions: 'xywh(40px 20px 80px 60px round 9px) feather 8px', light: 'linear' }, GAUSSIAN],
      [{ mask: map }, GAUSSIAN],
      [{ sigmaMap: map }, VARYING],
      [{ ramp: 'linear-gradient(0 20px, 1 100px)' }, VARYING],
    ] as const) {
      const all = { sigma: 12, ...size(50, 35), ...options };
      expectBlurOf(await blur(image, all), image, all, tolerance);
    }
    const mipmap = { sigma: 12, method: 'mipmap', ...size(100, 70) } as const;
    expectBlurOf(await blur(landscape(200, 140), mipmap), landscape(200, 140), mipmap, MIPMAP);

    const options = { sigma: 40, regions: [{ x: 100, y: 0, width: 100, height: 8 }], ...size(50, 2) };
    const row = rowOf(await blur(stripes(200, 8, 40), options), 0);
    check(row[22] > 250 && Math.abs(row[27] - 128) < 30, `the region is misplaced: ${row}`);
  });

  test('a bad resize is refused', async () => {
    for (const [options, message] of [
      [{ resize: 320 }, /resize.*width, height.*320/],
      [{ resize: {} }, /resize needs a width, a height, or both/],
      [{ resize: { height: 30_000 } }, /resize.*30000 × 30000.*in all/],
      [size(0, 4), /resize\.width.*0/],
      [size(4, 2.5), /resize\.height.*2\.5/],
      [size(30_000, 30_000), /resize.*in all/],
      [{ method: 'mean', sigma: 9, ...size(40, 40) }, /resize.*mean/],
    ] as const)
      await expectBlurError(() => blur(scene(9, 9), options as Options), 'invalid-option', message);
  });
}
