import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { BlurError, gaussianTaps, generateShader } from '../src/index.js';
import {
  checkOptions,
  parseRamp,
  parseRegions,
  rampStrength,
  regionCoverage,
  resultSize,
} from '../src/internal.js';
import { forAll } from './properties.js';

const box = { width: 200, height: 100 };
const near = (...values) => values.map((value) => expect.closeTo(value));

describe('options', () => {
  it('have defaults, and share nothing with the caller', () => {
    expect(checkOptions()).toMatchObject({
      method: 'gaussian',
      sigma: [6, 6],
      edge: 'mirror',
      light: 'gamma',
      passes: 3,
    });
    const sigma = [1, 2];
    expect(checkOptions({ sigma }).sigma).toEqual(sigma);
    expect(checkOptions({ sigma }).sigma).not.toBe(sigma);
  });

  it('take null for not given', () => {
    expect(checkOptions(null)).toEqual(checkOptions());
    for (const name of 'sigma method edge light passes radius dither ramp regions resize sigmaMap mask'.split(
      ' ',
    ))
      expect(checkOptions({ [name]: null })).toEqual(checkOptions());
    const region = { x: 1, y: 2, width: 3, height: 4 };
    for (const name of ['shape', 'round', 'feather', 'cornerRadii', 'polygon', 'fillRule'])
      expect(checkOptions({ regions: [{ ...region, [name]: null }] })).toEqual(
        checkOptions({ regions: [region] }),
      );
    expect(gaussianTaps({ sigma: 2, radius: null, linear: null, correction: null })).toEqual(
      gaussianTaps({ sigma: 2 }),
    );
    expect(generateShader({ sigma: 2, radius: 4, tail: null, language: null })).toEqual(
      generateShader({ sigma: 2, radius: 4 }),
    );
  });

  it('take numeric text for a number', () => {
    const asText = (options) =>
      JSON.parse(JSON.stringify(options), (_, value) => (typeof value === 'number' ? ` ${value}` : value));
    const stops = [0, 1].map((offset) => ({ offset, strength: offset / 2 }));
    for (const options of [
      { sigma: 2.5, resize: { width: 30, height: 20 } },
      { sigma: [1e-7, 0], ramp: { type: 'radial', center: [-3, 4], radius: [5, 6], stops } },
      {
        method: 'box',
        radius: 3,
        passes: 2,
        regions: [{ x: -1, y: 2, width: 3, height: 4, round: 1, feather: 2 }],
      },
    ])
      expect(checkOptions(asText(options))).toEqual(checkOptions(options));
    for (const options of [
      { sigma: 2, radius: 5 },
      { sigma: 2, tail: 0.01, language: 'json' },
    ])
      expect(generateShader(asText(options))).toEqual(generateShader(options));
  });

  it.each(['', ' ', '6,5', '6 5', '0x10', '6%', 'Infinity'])('refuse the sigma %j', (sigma) => {
    expect(() => checkOptions({ sigma })).toThrow(`but is "${sigma}"`);
  });

  it('keep the proportions where resize has one side', () => {
    const sizeFor = (resize, source = box) => resultSize(checkOptions({ resize }), source);
    expect(sizeFor({ width: 51 })).toEqual({ width: 51, height: 26 });
    expect(sizeFor({ width: null, height: '300' })).toEqual({ width: 600, height: 300 });
    expect(sizeFor({ width: 3 }, { width: 900, height: 2 })).toEqual({ width: 3, height: 1 });
    expect(() => sizeFor({ height: 99 }, { width: 900, height: 2 })).toThrow(/44550 × 99.*32767 a side/);
  });

  it('fail with a BlurError that names the option, whatever the value', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const names = fc.constantFrom(
      'sigma',
      'method',
      'edge',
      'light',
      'passes',
      'radius',
      'dither',
      'ramp',
      'regions',
    );
    forAll(
      [names, fc.anything({ withBigInt: true, withNullPrototype: true, withSparseArray: true })],
      (name, value) => {
        try {
          checkOptions({ method: name === 'ramp' ? 'gaussian' : 'box', [name]: value });
        } catch (error) {
          expect(error).toBeInstanceOf(BlurError);
          expect(error.message).toContain(name);
        }
      },
      2000,
    );
    expect(() => checkOptions({ method: 'box', sigma: 1, radius: 1 })).toThrow(/not both/);
    expect(() => checkOptions(6)).toThrow(/\{ sigma: 6 }/);
  });
});

describe('ramps', () => {
  it('lie over the box as CSS gradients do', () => {
    expect(parseRamp('linear-gradient(0, 1)', box)).toMatchObject({ from: [100, 0], to: [100, 100] });
    expect(parseRamp(' Linear-Gradient(0.25turn, black, transparent) ', box)).toMatchObject({
      from: near(0, 50),
      to: near(200, 50),
    });
    const corner = parseRamp('linear-gradient(to bottom right, 0, 1)', box);
    expect(
      [
        [0, 0],
        [200, 0],
        [0, 100],
        [200, 100],
      ].map(([x, y]) => rampStrength(corner, x, y)),
    ).toEqual(near(0, 0.5, 0.5, 1));
    expect(parseRamp('radial-gradient(0, 1)', box)).toMatchObject({
      center: [100, 50],
      radius: near(141.42, 70.71),
    });
    expect(parseRamp('radial-gradient(circle closest-side at 30px 40%, 0, 1)', box).radius).toEqual([30, 30]);
    expect(parseRamp('radial-gradient(50% 20px at top right, 0, 1)', box)).toMatchObject({
      center: [200, 0],
      radius: [100, 20],
    });
  });

  it('fill in and order their stops as CSS does', () => {
    const { stops } = parseRamp('linear-gradient(0, 1, 0.5 40px 60%, 0 10%, 1)', box);
    expect(stops.map((stop) => stop.offset)).toEqual(near(0, 0.2, 0.4, 0.6, 0.6, 1));
  });

  it.each([
    '',
    'linear-gradient(1)',
    'linear-gradient(0, 2)',
    'linear-gradient(to up, 0, 1)',
    'linear-gradient(to top bottom, 0, 1)',
    'linear-gradient(0 1em, 1)',
    'conic-gradient(0, 1)',
    'radial-gradient(circle 10%, 0, 1)',
    'radial-gradient(at left right, 0, 1)',
    'linear-gradient(0, 1',
  ])('refuse %j', (text) => {
    expect(() => parseRamp(text, box)).toThrow(/^ramp .* is malformed: /);
  });
});

describe('regions', () => {
  it('read CSS shapes', () => {
    expect(
      parseRegions(
        'xywh(10% 5 50px 50% round 4px) feather 2px, inset(10px 25%), circle(10px), ellipse(10% 5px at 0 bottom)',
        box,
      ),
    ).toEqual([
      { shape: 'rect', x: 20, y: 5, width: 50, height: 50, round: 4, feather: 2 },
      { shape: 'rect', x: 50, y: 10, width: 100, height: 80, round: 0, feather: 0 },
      { shape: 'ellipse', x: 90, y: 40, width: 20, height: 20, round: 0, feather: 0 },
      { shape: 'ellipse', x: -20, y: 95, width: 40, height: 10, round: 0, feather: 0 },
    ]);
  });

  it('feather inwards, and round their corners', () => {
    const [region] = parseRegions('xywh(0 0 100 100 round 20) feather 10', box);
    expect(
      [
        [-0.1, 50],
        [5, 50],
        [10, 50],
        [3, 3],
      ].map(([x, y]) => regionCoverage(region, x, y)),
    ).toEqual([0, 0.5, 1, 0]);
  });

  it.each([
    '',
    'xywh(1 2 3)',
    'xywh(1, 2, 3, 4)',
    'circle(-4px)',
    'circle(4px) feather',
    'ellipse(4px)',
    'circle(1px),',
  ])('refuse %j', (text) => {
    expect(() => parseRegions(text, box)).toThrow(/^regions .* is malformed: /);
  });
});
