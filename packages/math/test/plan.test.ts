import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describePlan, gaussianKernel, referenceBlur } from '../src/index.js';
import { checkOptions, planBlur, withSurvey } from '../src/internal.js';
import { anyEdge, between, forAll, sum, whole } from './properties.js';
import { runPlan } from './run-plan.js';

const anySigma = between(-3, 9).map((power) => 2 ** power);
const anyProcessor = fc.constantFrom('gpu', 'cpu');
const fullHd = { width: 1920, height: 1080 };

it('comes within one level of the reference in exact arithmetic', () => {
  forAll(
    [whole(1, 40), whole(1, 40), anySigma, anySigma, anyEdge, anyProcessor],
    (width, height, x, y, edge, processor) => {
      const data = Uint8Array.from({ length: width * height }, (_, index) =>
        (Math.imul(index + 1, 0x9e3779b1) * index) & 128 ? 255 : 0,
      );
      const options = { sigma: [x, y], edge };
      const expected = referenceBlur({ data, width, height, channels: 1 }, options).data;
      const actual = runPlan(planBlur({ width, height }, checkOptions(options), processor), data);
      expect(Math.max(...actual.map((value, index) => Math.abs(value - expected[4 * index])))).toBeLessThan(
        1,
      );
    },
    300,
  );
});

it('is within 0.8 levels on one axis for the worst image there is', () => {
  forAll(
    [between(0, 18), anyProcessor],
    (sigma, processor) => {
      const width = Math.ceil(12 * sigma) + 20;
      const plan = planBlur(
        { width, height: 1 },
        checkOptions({ sigma: [sigma, 0], edge: 'transparent' }),
        processor,
      );
      const kernel = gaussianKernel({ sigma, radius: width });
      const responses = Array.from({ length: width }, (_, source) =>
        runPlan(
          plan,
          Float64Array.from({ length: width }, (_, x) => Number(x === source)),
        ),
      );
      // The worst image is white wherever the plan weighs too much, or wherever it weighs too little.
      for (let x = 0; x < width; x++) {
        const errors = responses.map((response, source) => 255 * (response[x] - kernel[width + x - source]));
        expect(
          Math.max(sum(errors.filter((error) => error > 0)), -sum(errors.filter((error) => error < 0))),
        ).toBeLessThan(0.8);
      }
    },
    40,
  );
}, 60_000);

it('keeps white flat to an eighth of a level on each axis, wherever the image ends', () => {
  const sigmas = fc.oneof(between(4, 200), whole(4, 200));
  forAll(
    [whole(1, 300), sigmas, fc.constantFrom('mirror', 'repeat'), anyProcessor],
    (width, sigma, edge, processor) => {
      const flat = runPlan(
        planBlur({ width, height: 1 }, checkOptions({ sigma: [sigma, 0], edge }), processor),
        Array(width).fill(255),
      );
      expect(Math.max(...flat.map((value) => Math.abs(value - 255)))).toBeLessThan(0.125);
    },
    2000,
  );
}, 60_000);

it('keeps white flat on every level of a sigma map', () => {
  forAll([whole(1, 12), whole(0, 5), between(3, 100)], (odd, power, sigma) => {
    const width = odd * 2 ** power;
    const { source, passes } = planBlur(
      { width, height: 1 },
      checkOptions({ sigma: [sigma, 0], sigmaMap: true }),
    );
    const chain = (raster) => (raster === source ? [] : [...chain(raster.input), raster]);
    for (const { raster } of passes.at(-1).levels) {
      const flat = runPlan({ source, passes: chain(raster) }, Array(width).fill(255));
      expect(Math.max(...flat.map((value) => Math.abs(value - 255)))).toBeLessThan(0.2);
    }
  });
}, 60_000);

it('costs less as sigma grows, whatever the size and the edge', () => {
  forAll([whole(500, 4000), whole(500, 4000), anyEdge], (width, height, edge) => {
    const [at6, at16, at64, at10000] = [6, 16, 64, 10_000].map(
      (sigma) => describePlan({ width, height }, { sigma, edge }).fetchesPerPixel,
    );
    expect(at6 > at16 && at16 > at64 && at64 > at10000 && at16 < 2.5).toBe(true);
  });
});

it('describes a plan in plain data', () => {
  expect(describePlan(fullHd, { sigma: 0 })).toMatchObject({
    passes: 1,
    fetchesPerPixel: 1,
    bytesWrittenPerPixel: 4,
  });
  expect(describePlan(fullHd, { sigma: 1 }).steps.map((step) => step.action)).toEqual([
    'blur along x',
    'blur along y',
  ]);
  expect(describePlan(fullHd, { method: 'mean', sigma: 4 }).steps[0].draws).toBe(24);
  const boxFetches = (radius) => describePlan(fullHd, { method: 'box', radius }).fetchesPerPixel;
  expect(boxFetches(5000)).toBe(boxFetches(1));
});

it('shrinks with no pass larger than it has to be', () => {
  const resize = { width: 240, height: 135 };
  for (const options of [
    { sigma: 0 },
    { sigma: 20 },
    { sigma: 20, method: 'box' },
    { sigma: 20, regions: 'ellipse()' },
  ]) {
    const { steps, bytesWrittenPerPixel } = describePlan(fullHd, { ...options, resize });
    expect(steps.at(-1)).toMatchObject(resize);
    expect(Math.max(...steps.map(({ width }) => width))).toBeLessThan(970);
    if (!options.method) expect(bytesWrittenPerPixel).toBeLessThan(4);
  }
});

it('pays only for what is blurred', () => {
  const fetches = (options) => describePlan(fullHd, options).fetchesPerPixel;
  const corners = [0, 1820].flatMap((x) => [0, 980].map((y) => ({ x, y, width: 100, height: 100 })));
  expect(fetches({ sigma: 16, regions: 'xywh(30% 30% 22.4% 22.4%)' })).toBeLessThan(1.35);
  expect(fetches({ sigma: 16, regions: corners })).toBeLessThan(1.2);
  expect(fetches({ sigma: 16, regions: [] })).toBe(1);
  for (const method of ['box', 'mean'])
    expect(fetches({ method, sigma: 4, regions: corners })).toBeLessThan(fetches({ method, sigma: 4 }) / 12);
  expect(fetches({ sigma: 16, ramp: 'linear-gradient(0, 1)' })).toBeLessThan(6);
  expect(fetches({ sigma: 16, ramp: 'linear-gradient(1, 0 10%)' })).toBeLessThan(1.8);
  expect(fetches({ sigma: 16, ramp: 'radial-gradient(1, 0 20%)' })).toBeLessThan(3);
  expect(fetches({ sigma: 16, ramp: 'linear-gradient(1, 1)' })).toBe(fetches({ sigma: 16 }));
});

it('has no cliff at small sigmas', () => {
  expect(describePlan(fullHd, { sigma: 1.5 }).fetchesPerPixel).toBe(10);
  for (let sigma = 3.5; sigma < 6; sigma += 0.01)
    expect(describePlan(fullHd, { sigma }).fetchesPerPixel).toBeLessThan(5.5);
});

it('writes no full-size raster but the result, under a mask or in linear light', () => {
  for (const options of [{ mask: true }, { light: 'linear' }]) {
    const { steps } = describePlan(fullHd, { ...options, sigma: 16 });
    expect(steps.filter(({ width }) => width > 970)).toEqual([steps.at(-1)]);
  }
});

it('holds only a band between the two passes of a ramp', () => {
  const { passes } = planBlur(fullHd, checkOptions({ sigma: 16, ramp: 'linear-gradient(0, 1)' }));
  const between = passes.filter(({ kind, axis }) => kind === 'graded' && axis === 1);
  expect(Math.max(...between.map(({ grids }) => grids[1].size))).toBe(256);
});

it('gathers at half size where a slanted ramp is strong and gentle, and nowhere else', () => {
  const halvedWindows = (sigma, ramp) =>
    planBlur(fullHd, checkOptions({ sigma, ramp }), 'gpu', withSurvey).passes.find(
      ({ input }) => input?.readsOnlyLevels,
    )?.windows ?? [];
  const isHalvedAt = (windows, x, y) =>
    windows.some((box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height);
  const fromZero = halvedWindows(16, 'linear-gradient(30deg, 0, 1)');
  expect(sum(fromZero.map(({ width, height }) => width * height)) / (1920 * 1080)).toBeGreaterThan(0.7);
  expect(isHalvedAt(fromZero, 200, 900)).toBe(false);
  expect(halvedWindows(4, 'linear-gradient(30deg, 0, 1)')).toEqual([]);
  for (const step of ['0.6 50%, 0.9 50%', '0.6 49.5%, 0.9 50.5%']) {
    const windows = halvedWindows(16, `linear-gradient(30deg, 0.5, ${step}, 1)`);
    expect([500, 960, 1400].map((x) => isHalvedAt(windows, x, 540))).toEqual([true, false, true]);
  }
});

it('is optimised into a new plan, and the given one stays as it is', () => {
  function frozen(value) {
    if (typeof value === 'object' && value && !Object.isFrozen(value))
      Object.values(Object.freeze(value)).forEach(frozen);
    return value;
  }
  for (const options of [
    { mask: 1 },
    { sigmaMap: 1 },
    { mask: 1, sigmaMap: 1 },
    { ramp: 'radial-gradient(0, 1)' },
  ]) {
    const checked = checkOptions({ sigma: 30, ...options });
    const surveyed = planBlur(fullHd, checked, 'gpu', (plan) => withSurvey(frozen(plan), checked));
    expect(surveyed.passes.length).toBeGreaterThan(planBlur(fullHd, checked).passes.length);
  }
});

it('keeps the windows few, however many regions there are', () => {
  const regions = Array.from({ length: 100_000 }, (_, index) => ({
    x: (index * 7919) % 1900,
    y: (index * 104_729) % 1000,
    width: 2,
    height: 2,
  }));
  expect(describePlan(fullHd, { regions }).passes).toBeLessThan(500);
});

it('shrinks as cheaply where a region leaves most of the result a copy', () => {
  const resize = { width: 240, height: 135 };
  const { steps, bytesWrittenPerPixel } = describePlan(fullHd, { sigma: 20, regions: 'circle()', resize });
  expect(steps.filter(({ action }) => action === 'copy').at(-1)).toMatchObject(resize);
  expect(Math.max(...steps.map(({ width }) => width))).toBeLessThan(970);
  expect(bytesWrittenPerPixel).toBeLessThan(4);
});
