// Random calls that mix every option, since most faults need two of them together.
import type { BlurMethod, Size } from '@gpu-blur/math';
import fc from 'fast-check';
import { EDGES, METHODS } from '../conformance/cases.js';
import type { Options } from '../expectations.js';
import { flat, grey, landscape, noise, paint, scene, translucent, type TestImage } from '../images.js';

export interface Call {
  image: TestImage;
  options: Options;
}

const whole = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

/** Log-uniform, so that small values are well represented. */
function magnitude(min: number, max: number): fc.Arbitrary<number> {
  return whole(0, 1000).map((step) => Number((min * (max / min) ** (step / 1000)).toPrecision(3)));
}

/** Gives a value with probability `share`, and otherwise undefined. */
function sometimes<T>(share: number, arbitrary: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> {
  return fc.tuple(whole(0, 99), arbitrary).map(([roll, value]) => (roll < 100 * share ? value : undefined));
}

const percent = (min: number, max: number): fc.Arbitrary<string> =>
  whole(min, max).map((value) => `${value}%`);
const point = fc.tuple(percent(-10, 110), percent(-10, 110)).map((pair) => pair.join(' '));

// The fraction keeps hard edges off pixel centres, where rounding would decide which side a pixel is on.
const offCentre = (min: number, max: number): fc.Arbitrary<string> =>
  whole(min, max).map((value) => `${value}.137%`);
const corner = fc.tuple(offCentre(-10, 90), offCentre(-10, 90)).map((pair) => pair.join(' '));

const ramp = fc
  .tuple(
    fc.oneof(
      fc.constantFrom('to bottom', 'to left').map((direction) => `linear-gradient(${direction}`),
      whole(0, 359).map((angle) => `linear-gradient(${angle}deg`),
      point.map((centre) => `radial-gradient(at ${centre}`),
    ),
    fc.array(fc.tuple(fc.constantFrom(0, 0, 0.3, 0.65, 1, 1), sometimes(0.5, offCentre(0, 99))), {
      minLength: 2,
      maxLength: 5,
    }),
  )
  .map(([start, stops]) => `${start}, ${stops.map((stop) => stop.join(' ').trim()).join(', ')})`);

const shape = fc.oneof(
  fc.tuple(offCentre(3, 50), point).map(([radius, centre]) => `circle(${radius} at ${centre})`),
  fc
    .tuple(corner, percent(2, 70), percent(2, 70), whole(0, 9))
    .map(([start, width, height, round]) => `xywh(${start} ${width} ${height} round ${round}px)`),
  fc.array(corner, { minLength: 3, maxLength: 5 }).map((corners) => `polygon(${corners.join(', ')})`),
);

const regions = fc
  .array(fc.tuple(shape, fc.constantFrom('', ' feather 3px', ' feather 11px')), {
    minLength: 1,
    maxLength: 3,
  })
  .map((shapes) => shapes.map((parts) => parts.join('')).join(', '));

const map = fc.tuple(whole(1, 60), whole(1, 60), whole(0, 255)).chain(([width, height, level]) => {
  const fromCentre = (x: number, y: number): number => Math.hypot(x / width - 0.4, y / height - 0.6);
  return fc.constantFrom(
    flat(1, 1, grey(level)),
    paint(width, height, (x, y) => grey(fromCentre(x, y) < 0.3 ? 255 : 0)),
    paint(width, height, (x, y) => grey(600 * fromCentre(x, y) - 100)),
    paint(width, height, (x) => [255, 0, 0, (level * x) / width]),
  );
});

/** The largest random sigma for each method. It stays below the method's limit even after `resize` scales it up. */
const MOST_SIGMA: Record<BlurMethod, number> = {
  gaussian: 200,
  separable: 40,
  box: 200,
  mipmap: 60,
  mean: 5,
  lens: 15,
  zoom: 15,
  spin: 15,
  pixelate: 30,
};

function sigmaFor(method: BlurMethod): fc.Arbitrary<Options['sigma']> {
  const one = magnitude(0.3, MOST_SIGMA[method]);
  const oneOrZero = sometimes(0.8, one).map((sigma) => sigma ?? 0);
  return ['mipmap', 'zoom', 'spin'].includes(method) ? one : fc.oneof(one, fc.tuple(oneOrZero, oneOrZero));
}

function resizeOf({ width, height }: Size): fc.Arbitrary<Partial<Size>> {
  const scaled = (side: number): fc.Arbitrary<number> =>
    magnitude(0.15, 1.6).map((scale) => Math.ceil(scale * side));
  return fc.oneof(
    fc.record({ width: scaled(width), height: scaled(height) }),
    fc.record({ width: scaled(width) }),
    fc.record({ height: scaled(height) }),
  );
}

function optionsFor(method: BlurMethod, size: Size): fc.Arbitrary<Options> {
  const mayVary = method === 'gaussian' || method === 'mipmap';
  return fc
    .tuple(
      fc.record({
        sigma: sigmaFor(method),
        edge: fc.constantFrom(...EDGES),
        light: fc.constantFrom('gamma', 'linear'),
        passes: sometimes(method === 'box' ? 0.5 : 0, whole(1, 6)),
        regions: sometimes(0.4, regions),
        mask: sometimes(0.35, map),
        resize: sometimes(0.3, resizeOf(size)),
      }),
      sometimes(
        mayVary ? 0.65 : 0,
        fc.oneof(fc.record({ ramp }), fc.record({ ramp }), fc.record({ sigmaMap: map })),
      ),
    )
    .map(([options, varying]) => ({ method, ...options, ...varying }) as Options);
}

/** Calls of the effects, on images that are like photos. */
export function randomEffectCalls(seed: number, count: number, least: Size, most: Size): Call[] {
  const ownOptions = {
    gaussian: fc.record({ angle: whole(-360, 360), sigma: fc.tuple(magnitude(2, 20), magnitude(2, 6)) }),
    lens: fc.record({ highlights: fc.constantFrom(0, 0.4) }),
    zoom: fc.record({ center: point }),
    spin: fc.record({ center: point }),
    pixelate: fc.constant({}),
  };
  const call = fc
    .tuple(
      fc.record({ width: whole(least.width, most.width), height: whole(least.height, most.height) }),
      fc.constantFrom(...(Object.keys(ownOptions) as (keyof typeof ownOptions)[])),
    )
    .chain(([size, method]) =>
      fc.tuple(optionsFor(method, size), ownOptions[method]).map(([options, own]) => ({
        image: landscape(size.width, size.height),
        options: { ...options, ...own, ramp: undefined, sigmaMap: undefined },
      })),
    );
  return fc.sample(fc.noBias(call), { seed, numRuns: count });
}

/** The same calls for the same seed, on images whose sides lie between `least` and `most`. */
export function randomCalls(seed: number, count: number, least: Size, most: Size): Call[] {
  const call = fc
    .tuple(
      fc.record({ width: whole(least.width, most.width), height: whole(least.height, most.height) }),
      fc.constantFrom<BlurMethod>('gaussian', 'gaussian', 'gaussian', ...METHODS),
      fc.constantFrom(scene, translucent, noise),
    )
    .chain(([size, method, draw]) =>
      optionsFor(method, size).map((options) => ({
        // `mipmap` promises nothing on images that are unlike photos.
        image: (method === 'mipmap' ? landscape : draw)(size.width, size.height),
        options,
      })),
    );
  return fc.sample(fc.noBias(call), { seed, numRuns: count });
}
