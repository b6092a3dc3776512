import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { BlurError } from '../src/index.js';
import {
  checkOptions,
  parseRamp,
  parseRegions,
  rampStrength,
  regionCoverage,
  transformShapes,
} from '../src/internal.js';
import { between, forAll } from './properties.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

const box = { width: 200, height: 100 };
const strengthsOf = (text) => parseRamp(text, box).stops.map((stop) => stop.strength);
const regionOf = (text) => parseRegions(text, box)[0];
const STAR = '100px 0, 129px 90px, 52px 35px, 148px 35px, 71px 90px';

describe('a ramp', () => {
  it('reads a leading 0 as an angle only in valid CSS', () => {
    expect(parseRamp('linear-gradient(0, black, transparent)', box)).toEqual(
      parseRamp('linear-gradient(to top, 1, 0)', box),
    );
    expect(strengthsOf('linear-gradient(0, 1)')).toEqual([0, 1]);
    expect(strengthsOf('linear-gradient(0, 0.5, 1)')).toEqual([0, 0.5, 1]);
    expect(strengthsOf('linear-gradient(0, black)')).toEqual([0, 1]);
    expect(strengthsOf('linear-gradient(0, black, 0)')).toEqual([0, 1, 0]);
    expect(strengthsOf('linear-gradient(0 10%, black, transparent)')).toEqual([0, 1, 0]);
    expect(strengthsOf('radial-gradient(0, black, transparent)')).toEqual([0, 1, 0]);
  });

  it.each([
    ['#000', 1],
    ['#0008', 8 / 15],
    ['#FF000040', 64 / 255],
    ['White', 1],
    ['rgb(0, 0, 0)', 1],
    ['rgba(0,0,0,.5)', 0.5],
    ['rgb(0 0 0/25%)', 0.25],
    ['rgba(0, 0, 0, 255)', 1],
    ['oklch(60% none 120deg / calc(1 / 4))', 0.25],
    ['color(display-p3 1 0 0 / 0.1)', 0.1],
  ])('takes the alpha of %s', (color, alpha) => {
    expect(strengthsOf(`linear-gradient(${color}, 0);`)).toEqual([alpha, 0]);
  });

  it('may leave its direction empty, as a template does', () => {
    expect(parseRamp('linear-gradient(, 0, 1)', box)).toEqual(parseRamp('linear-gradient(0, 1)', box));
  });

  it('follows the curve of a hint', () => {
    for (const hint of [10, 30, 50, 70, 90]) {
      const ramp = parseRamp(`linear-gradient(0, ${hint}%, 1)`, box);
      for (let y = 0.5; y < 100; y++) {
        const exact = (y / 100) ** (Math.log(0.5) / Math.log(hint / 100));
        expect(Math.abs(rampStrength(ramp, 0, y) - exact)).toBeLessThan(0.01);
      }
    }
  });
});

describe('a polygon', () => {
  it('has no feather along edges that run through its fill', () => {
    expect(regionCoverage(regionOf(`polygon(${STAR}) feather 5px`), 100, 35.5)).toBe(1);
    const evenOdd = regionOf(`polygon(evenodd, ${STAR}) feather 4px`);
    expect([regionCoverage(evenOdd, 100, 33), regionCoverage(evenOdd, 100, 37)]).toEqual([0.5, 0]);
  });

  it('has no feather along the slit that leads to a hole', () => {
    const frame = regionOf(
      'polygon(0 0, 0 100%, 25% 100%, 25% 25%, 75% 25%, 75% 75%, 25% 75%, 25% 100%, 100% 100%, 100% 0) feather 4px',
    );
    expect([87, 98, 50].map((y) => regionCoverage(frame, 50, y))).toEqual([1, 0.5, 0]);
  });
});

it('the feather of elliptical corners has no steps', () => {
  const region = regionOf('inset(0 round 80px 25px 0 30% / 30px 60px) feather 30px');
  let steepest = 0;
  for (let start = -100; start < 200; start += 2) {
    const along = (y) => regionCoverage(region, start + y, y);
    for (let y = 0; y < 100; y += 0.1) steepest = Math.max(steepest, Math.abs(along(y + 0.1) - along(y)));
  }
  // A true distance would give √2 · 0.1 · 1.5 / 30 = 0.007.
  expect(steepest).toSatisfy((value) => value > 0.005 && value < 0.015);
});

it('transformed shapes cover the transformed points, and are valid options', () => {
  const shapes = {
    ramp: parseRamp('radial-gradient(at 20% 30%, 0, 20%, 1)', box),
    regions: parseRegions(
      `inset(5px round 60px 0 20px 40px / 30px) feather 20px, polygon(${STAR}) feather 9px, ellipse() feather 30px`,
      box,
    ),
  };
  const sign = fc.constantFrom(1, -1);
  forAll([sign, sign, between(0.1, 5), between(0.01, 199), between(0.01, 99)], (signX, signY, zoom, x, y) => {
    const scale = [signX * zoom, signY * zoom];
    const { ramp, regions } = checkOptions(transformShapes(shapes, { scale, offset: [7, -3] }));
    const moved = [x * scale[0] + 7, y * scale[1] - 3];
    expect(rampStrength(ramp, ...moved)).toBeCloseTo(rampStrength(shapes.ramp, x, y), 6);
    shapes.regions.forEach((region, index) =>
      expect(regionCoverage(regions[index], ...moved)).toBeCloseTo(regionCoverage(region, x, y), 6),
    );
  });
});

describe('a refusal names its cause', () => {
  const rect = { x: 0, y: 0, width: 9, height: 9 };
  const pairs = (count) => Array(count).fill([2, 2]);
  it.each([
    ['conic-gradient(0, 1)', /"conic-gradient\(\)" is not supported/],
    ['repeating-linear-gradient(0, 1 9px)', /"repeating-linear-gradient\(\)" is not supported/],
    ['linear-gradient(var(--a), 1)', /var\(\) has a value only/],
    ['linear-gradient(0 2em, 1)', /unit of "2em"/],
    ['radial-gradient(blak, white)', /colour.*found "blak"/],
    ['linear-gradient(#00000, 1)', /found "#00000"/],
    ['linear-gradient(rgba(0 0 0 .5), 1)', /three channels/],
    ['linear-gradient(currentColor, 0)', /currentcolor has/],
    ['linear-gradient(color-mix(in srgb, red, blue), 0)', /"color-mix\(\)" is not supported/],
    ['linear-gradient(rgb(from red r g b), 0)', /relative colours/],
    ['linear-gradient(in oklob, 0, 1)', /colour space.*"oklob/],
    ['linear-gradient(0, 1, 50%)', /hint.*between two stops/],
    ['linear-gradient(0, 1), linear-gradient(1, 0)', /one gradient/],
    [`linear-gradient(${'1, '.repeat(16)}0)`, /2 to 16 stops/],
  ])('%s', (ramp, cause) => expect(() => checkOptions({ ramp })).toThrow(cause));

  it.each([
    ['path("M0 0h9v9z")', /"path\(\)" is not supported/],
    ['circle(min(4px, 9%))', /found "min\(/],
    ['circle(calc(50%-4px))', /space on each side/],
    ['circle(calc(4px / 0))', /divisor/],
    ['circle(calc(4px * 2px))', /bare number/],
    ['circle(4px) border-box', /found "border-box"/],
    ['circle(at left 4px top)', /a position/],
    ['inset(0 round 1px / )', /one to four radii, but found nothing/],
    ['polygon(0 0, 9px 9px)', /3 to 256 points/],
    [[{ ...rect, round: 2, cornerRadii: pairs(4) }], /cornerRadii must be left out for a region with round/],
    [[{ ...rect, cornerRadii: pairs(3) }], /cornerRadii must be a list of 4 pairs/],
    [[{ ...rect, shape: 'ellipse', polygon: pairs(3) }], /polygon must be left out for an ellipse/],
    [[{ ...rect, polygon: pairs(3), fillRule: 'odd' }], /fillRule must be one of/],
  ])('%j', (regions, cause) => expect(() => checkOptions({ regions })).toThrow(cause));

  it('past a limit', () => {
    const refuse = (options, cause) => expect(() => checkOptions(options)).toThrow(cause);
    refuse({ ramp: 'linear-gradient(0, 1)'.padEnd(1_000_001) }, /ramp.length.*1000000.*1000001/);
    refuse({ ramp: `radial-gradient(${'circle '.repeat(140_000)}, 0, 1)` }, /more than one shape/);
    refuse({ regions: `circle(${'calc('.repeat(150_000)}` }, /nest 32 deep/);
    refuse({ regions: Array(100_001).fill('circle()').join() }, /100001 shapes.*limit is 100000/);
    refuse({ regions: Array(100_001).fill(rect) }, /regions.length.*100000/);
    refuse({ regions: `polygon(${Array(257).fill('2 2')})` }, /256 points.*257/);
    refuse({ regions: [{ ...rect, polygon: pairs(257) }] }, /3 to 256 pairs/);
    expect(regionOf(`circle(calc(${'1px + '.repeat(150_000)}0px))`).width).toBe(300_000);
  });
});

describe('any text gives valid shapes or a BlurError', () => {
  const samples = {
    ramp: [
      'linear-gradient( 30deg in hsl longer hue , #0008 10px 20% , 40% , rgb( 0 0 0 / 50% ) calc( 100% - 4px * 2 ) , 1 ) ;',
      'radial-gradient( 40px 50% at right 4px top 10% , 0 , 5px , white 90% , 0.5 )',
    ],
    regions: [
      'inset( 1px 2% round 4px 50% / calc( ( 9% + 1px ) / 2 ) ) feather 4px , rect( 0 auto 50% 4px )',
      'circle( 10% at 4px bottom ) , ellipse( 4px closest-side ) , xywh( 0 0 9px 50% round 2px )',
      'polygon( evenodd , 0 0 , 100% 4px , 50% 100% ) feather 1%',
    ],
  };
  const words = Object.values(samples).flatMap((texts) => texts.join(' ').split(' '));
  const extremes = [
    '1e308',
    '1e308%',
    '-1e308px',
    '1e308turn',
    '1e-320',
    '1e-320px',
    '1e999',
    '-0',
    '0%',
    '',
    '/*',
  ];
  const edit = fc.record({
    at: fc.nat(),
    removed: fc.nat(1),
    added: fc.oneof(fc.constantFrom(...words), fc.constantFrom(...extremes), fc.string({ unit: 'binary' })),
  });
  const edited = (sample, edits) => {
    const parts = sample.split(' ');
    for (const { at, removed, added } of edits) parts.splice(at % parts.length, removed, added);
    return parts.join(' ');
  };

  it.each([
    ['ramp', parseRamp],
    ['regions', parseRegions],
  ])(
    '%s',
    (name, parse) => {
      let accepted = 0;
      const sample = fc.constantFrom(...samples[name]);
      const nearMiss = fc
        .tuple(sample, fc.array(edit, { minLength: 1, maxLength: 3 }))
        .map((args) => edited(...args));
      forAll(
        [fc.oneof({ arbitrary: nearMiss, weight: 9 }, { arbitrary: fc.string(), weight: 1 })],
        (text) => {
          try {
            checkOptions({ [name]: text });
          } catch (error) {
            return expect(error).toBeInstanceOf(BlurError);
          }
          // What passes without an image must pass with one; the check of objects refuses all that is not finite.
          checkOptions({ [name]: parse(text, { width: 32_767, height: 3 }) });
          return accepted++;
        },
        10_000,
      );
      expect(accepted).toBeGreaterThan(200);
    },
    60_000,
  );
});
