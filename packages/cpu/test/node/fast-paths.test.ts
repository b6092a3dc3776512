import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { checkOptions, planBlur } from '@gpu-blur/math/internal';
import {
  EDGES,
  EXACT_KERNEL,
  expectBlurOf,
  expectSameBytes,
  flat,
  GAUSSIAN,
  grey,
  label,
  noise,
  paint,
  scene,
  SOFT_MASK,
  translucent,
  VARYING,
} from '@gpu-blur/testing';
import { describe, expect, it } from 'vitest';
import { poisonMemory } from './poison.js';

poisonMemory();

const matches = (image, options, tolerance) =>
  expectBlurOf(blurPixels(image, options), image, options, tolerance);

/** A copy of an opaque image in which the last pixel of each of these rows is transparent. */
function withHoles(image, rows) {
  const data = image.data.slice();
  for (const y of rows) data[4 * (y + 1) * image.width - 1] = 0;
  return { ...image, data };
}

async function expectWorkersToAgree(image, options) {
  const { data } = await blurPixelsAsync(image, { ...options, workers: 3 });
  expectSameBytes(data, blurPixels(image, options).data, label(image, options));
}

describe('a small sigma on opaque rows', () => {
  /** Each length of kernel, the largest sigma, and unequal axes. */
  const SIGMAS = [0.3, 1, 1.6, 2, 2.36, [2.3, 0], [0.2, 1], [0.5, 2]];
  const directBlurFor = (options) => planBlur({ width: 9, height: 9 }, checkOptions(options), 'cpu').direct;

  it('is planned as a direct blur, unless an option rules that out', () => {
    expect(SIGMAS.map((sigma) => directBlurFor({ sigma }).weights[0].length)).toEqual([
      2, 4, 6, 8, 8, 8, 2, 4,
    ]);
    for (const options of [
      { sigma: [1, 2.4] },
      { sigma: [0, 1] },
      { edge: 'transparent' },
      { light: 'linear' },
      { method: 'box' },
      { ramp: 'linear-gradient(0, 1)' },
      { regions: 'circle(2px)' },
      { resize: { width: 5 } },
    ])
      expect(directBlurFor({ sigma: 1, ...options })).toBeUndefined();
  });

  it.each(EDGES)('is right at odd sizes, and at sizes under the kernel: %s', (edge) => {
    for (const image of [noise(1, 1), noise(2, 19), noise(19, 2), noise(11, 7), noise(32, 16), scene(67, 45)])
      for (const sigma of SIGMAS)
        matches(image, { sigma, edge }, edge === 'transparent' ? GAUSSIAN : EXACT_KERNEL);
  });

  it('keeps every flat level', () => {
    for (let level = 0; level < 256; level++) {
      const image = flat(5, 3, [level, 255 - level, 255, 255]);
      const sigma = 0.2 + level / 120;
      expectSameBytes(blurPixels(image, { sigma }).data, image.data, `sigma ${sigma}`);
    }
  });

  it.each(EDGES)('gives way to the passes near a row with alpha: %s', (edge) => {
    for (const rows of [[0], [1], [59], [20, 21], [10, 26, 41]])
      for (const sigma of [0.3, 1, 2.3]) matches(withHoles(noise(13, 60), rows), { sigma, edge });
  });

  it('reads grey and RGB, and dithers', () => {
    const { data } = noise(37, 21);
    for (const channels of [1, 3]) {
      const packed = data.filter((_, index) => index % 4 < channels);
      matches({ data: packed, width: 37, height: 21, channels }, { sigma: 2 }, EXACT_KERNEL);
    }
    matches(noise(37, 21), { sigma: 1, dither: true });
  });

  it('gives the same bytes in workers, with holes near the borders of their bands', async () => {
    const image = withHoles(noise(601, 1500), [3, 492, 503, 996, 1007, 1200]);
    for (const edge of ['mirror', 'clamp', 'repeat'])
      for (const sigma of [1, 2.3]) await expectWorkersToAgree(image, { sigma, edge });
  });
});

describe('a mask', () => {
  const disc = (width, height) =>
    paint(width, height, (x, y) =>
      grey(1000 - 2500 * Math.hypot((x + 0.5) / width - 0.6, (y + 0.5) / height - 0.5)),
    );

  it.each(EDGES)('is stretched from any size, over pixels with and without alpha: %s', (edge) => {
    for (const image of [scene(45, 31), withHoles(scene(45, 31), [30]), translucent(45, 31)])
      for (const mask of [disc(45, 31), disc(45, 9), disc(7, 31), disc(101, 77), flat(1, 1, grey(90))])
        matches(image, { sigma: 5, edge, mask }, SOFT_MASK);
  });

  it('keeps the bytes of the subject, in runs of any length and place', () => {
    const isSubject = (x, y) => Math.floor((x + y) / (1 + (y % 9))) % 2 === 0;
    const image = translucent(39, 18);
    const options = { sigma: 3, mask: paint(39, 18, (x, y) => grey(isSubject(x, y) ? 255 : 0)) };
    const result = blurPixels(image, options);
    expectBlurOf(result, image, options);
    const subjectOf = ({ data }) =>
      data.filter((_, at) => isSubject((at >> 2) % 39, Math.floor(at / 4 / 39)));
    expectSameBytes(subjectOf(result), subjectOf(image), 'the subject');
  });

  it('gives the same bytes in workers, of which only some see alpha', async () => {
    const image = withHoles(scene(601, 1500), [200]);
    const mask = disc(40, 90);
    for (const options of [
      { sigma: 1 },
      { sigma: 9, edge: 'clamp' },
      { sigma: 6, light: 'linear' },
      { sigma: 4, method: 'box' },
      { sigma: 4, method: 'mipmap' },
      { sigma: 4, ramp: 'linear-gradient(to right, 0, 1)' },
    ])
      await expectWorkersToAgree(image, { ...options, mask });
  });
});

describe('a ramp', () => {
  const RAMPS = [
    'linear-gradient(0, 1)',
    'linear-gradient(to right, 0, 1)',
    // Each level serves two runs of columns, with a sharp band between them.
    'linear-gradient(to left, 1, 0 40% 50%, 0.9)',
    'linear-gradient(50deg, 0, 1)',
    'radial-gradient(0, 1)',
  ];

  it.each(EDGES)('is right in rows that are shorter and longer than a run: %s', (edge) => {
    for (const ramp of RAMPS) {
      for (const image of [noise(1, 9), noise(7, 5), translucent(9, 14), scene(43, 26)])
        matches(image, { sigma: 7, edge, ramp }, VARYING);
      matches(scene(43, 14), { sigma: [1, 6], edge, ramp }, VARYING);
    }
  });

  it('is right under a mask and in a region', () => {
    const mask = paint(9, 5, (x, y) => grey(x > 5 ? 60 * y : 0));
    for (const ramp of RAMPS)
      matches(translucent(61, 23), { sigma: 6, ramp, mask, regions: 'inset(3px 5px 2px 14px)' }, VARYING);
  });

  it('gives the same bytes in workers', async () => {
    const image = withHoles(scene(601, 1500), [499, 1020]);
    for (const [index, ramp] of RAMPS.entries())
      await expectWorkersToAgree(image, { sigma: 8, ramp, edge: EDGES[index % 4] });
  });
});

it('a sigma map is right where runs of one sigma, of any length, meet', () => {
  const sigmaMap = paint(59, 14, (x, y) => grey([255, 20, 240, 0, 90][Math.floor(x / (y + 1)) % 5]));
  for (const edge of EDGES) matches(translucent(59, 14), { sigma: 6, edge, sigmaMap }, VARYING);
});
