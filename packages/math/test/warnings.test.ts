import { beforeEach, describe, expect, it, vi } from 'vitest';

let warnings, checkOptions, placeShapes, transformShapes, warnIfRegionsBlurNothing, warnOnce;

beforeEach(async () => {
  // A fresh module has warned of nothing yet.
  vi.resetModules();
  ({ checkOptions, placeShapes, transformShapes, warnIfRegionsBlurNothing, warnOnce } =
    await import('../src/internal.js'));
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});

const box = { x: 10, y: 20, width: 30, height: 40 };
const stops = [
  { offset: 0, strength: 0 },
  { offset: 1, strength: 1 },
];
const linear = { type: 'linear', from: [0, 0], to: [0, 9], stops };

describe('an unknown key', () => {
  it.each([
    [{ sigam: 30 }, 'sigam', 'sigma'],
    [{ Sigma: 30 }, 'Sigma', 'sigma'],
    [{ blur: 30 }, 'blur', 'sigma'],
    [{ strength: 30 }, 'strength', 'sigma'],
    [{ amount: 30 }, 'amount', 'sigma'],
    [{ region: [] }, 'region', 'regions'],
    [{ sigma_map: 1 }, 'sigma_map', 'sigmaMap'],
    [{ regions: [box, { ...box, fether: 4 }, { ...box, fether: 5 }] }, 'fether', 'feather'],
    [{ regions: [{ ...box, radius: 4 }] }, 'radius', 'round'],
    [{ ramp: { ...linear, form: [1, 1] } }, 'form', 'from'],
    [{ ramp: { ...linear, stops: [stops[0], { ...stops[1], ofset: 1 }] } }, 'ofset', 'offset'],
    [{ resize: { width: 9, hieght: 9 } }, 'hieght', 'height'],
  ])('in %j warns once and names the nearest', (options, typed, meant) => {
    checkOptions(options);
    checkOptions(options);
    expect(warnings).toEqual([expect.stringMatching(new RegExp(`"${typed}".* is ${meant}\\.$`))]);
  });

  it.each(['className', 'color', 'quality', 'id', 'z', 'mode'])(
    'such as %s, which is like none, names none',
    (key) => {
      checkOptions({ [key]: 1 });
      expect(warnings).toEqual([`gpu-blur: The unknown key "${key}" in the options is ignored.`]);
    },
  );

  it('is none that an entry point takes, or that a DOMRect has', () => {
    const own = {
      sigmaMap: 1,
      mask: 1,
      colorSpace: 1,
      fallback: 1,
      onError: 1,
      output: 1,
      signal: 1,
      workers: 1,
    };
    checkOptions({ ...own, regions: [{ ...box, top: 20, right: 40, bottom: 60, left: 10 }] });
    checkOptions({ ramp: linear, unset: undefined, cleared: null, resize: { ...box, data: [] } });
    expect(warnings).toEqual([]);
  });
});

describe('a region in fractions', () => {
  it.each([
    [[{ x: 0.1, y: 0.2, width: 0.3, height: 0.4 }]],
    [[box, { x: 0, y: 0, width: 1, height: 1 }]],
    ['xywh(0.1 0.2 0.3 0.4 round 8px)'],
    ['circle(.2 at .5 .5) feather 4px'],
    ['polygon(0 0, 1 0, 0.5 1)'],
  ])('%j warns once', (regions) => {
    checkOptions({ regions });
    checkOptions({ regions });
    expect(warnings).toEqual([expect.stringMatching(/within 0 to 1.*pixels/)]);
  });

  it.each([
    [[{ x: 0, y: 0, width: 0, height: 0 }]],
    [[{ x: 0, y: 0, width: 1, height: 2 }]],
    ['inset(0), inset(0 round 1), circle(), xywh(0 0 50% 50%), xywh(0 0 1px 1px), xywh(1 1 20 20)'],
  ])('is not %j', (regions) => {
    checkOptions({ regions });
    expect(warnings).toEqual([]);
  });

  it('is not one that we have scaled down', () => {
    const shapes = placeShapes(checkOptions({ regions: [box] }), box);
    checkOptions(transformShapes(shapes, { scale: [0.01, 0.01], offset: [0, 0] }));
    expect(warnings).toEqual([]);
  });
});

describe('regions that blur nothing', () => {
  function warningsFor(options) {
    for (let call = 0; call < 2; call++)
      warnIfRegionsBlurNothing(checkOptions(options), { width: 200, height: 100 });
    return warnings;
  }

  it.each([
    [[{ ...box, x: 200 }]],
    [
      [
        { ...box, y: -40 },
        { ...box, x: 900 },
      ],
    ],
    ['circle(20px at -16px -16px)'],
    ['polygon(190px -40px, 240px 10px, 240px -40px)'],
  ])('warn once where %j lies outside the image', (regions) => {
    expect(warningsFor({ regions })).toEqual([expect.stringMatching(/outside the image.*200 × 100/)]);
  });

  it.each([
    ['inset(0 0 50%)', 'linear-gradient(0 50%, 1)'],
    ['circle(38px)', 'radial-gradient(circle, 0 40px, 1)'],
  ])('warn once where %s lies in the zero of %s', (regions, ramp) => {
    expect(warningsFor({ regions, ramp })).toEqual([expect.stringMatching(/ramp is 0.*multiply/)]);
  });

  it.each([
    { regions: [] },
    { regions: 'circle(0)' },
    { regions: [{ ...box, x: 199 }] },
    { regions: [box, { ...box, x: 900 }] },
    { regions: 'inset(0 0 49%)', ramp: 'linear-gradient(0 50%, 1)' },
    { regions: 'circle(41px) feather 9px', ramp: 'radial-gradient(circle, 0 40px, 1)' },
    { ramp: 'linear-gradient(0, 0)' },
  ])('are not %j', (options) => expect(warningsFor(options)).toEqual([]));
});

it('warnOnce remembers only the latest thousand messages', () => {
  for (let index = 0; index <= 1000; index++) warnOnce(`${index}`);
  warnings.length = 0;
  for (const message of ['1', '1000', '0']) warnOnce(message);
  expect(warnings).toEqual(['gpu-blur: 0']);
});
