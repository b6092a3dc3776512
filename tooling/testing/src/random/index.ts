// The result of a call must not depend on what ran before it, or on what that left in memory.
import { METHODS, type Test } from '../conformance/cases.js';
import {
  effectTolerance,
  EXACT_KERNEL,
  expectBlurOf,
  expectSameBytes,
  GAUSSIAN,
  label,
  MIPMAP,
  SOFT_MASK,
  VARYING,
  type Blur,
  type Options,
  type Tolerance,
} from '../expectations.js';
import { scene } from '../images.js';
import { randomCalls, randomEffectCalls, type Call } from './calls.js';

export { randomCalls };

/** Bytes to fill unused memory with. Read as floats, they give NaN and a huge number; 0x7f also gives a bad address. */
export const POISONS = [0xff, 0x7f] as const;

export interface Subject {
  blur: Blur;
  /** Fills the memory that the next call will get with this byte. */
  poison(byte: (typeof POISONS)[number]): void;
}

/** The tolerance that the manual states for these options. For `mipmap` it states one only for a plain, uniform blur. */
function toleranceFor(options: Options): Tolerance | undefined {
  const { method = 'gaussian', sigma, angle, edge, light, ramp, sigmaMap, mask, regions, resize } = options;
  // After a resize, a turned Gaussian may be as thin as a streak.
  if (angle !== undefined) return effectTolerance(resize ? { sigma: 0 } : options);
  if (!METHODS.some((each) => each === method)) return effectTolerance(options);
  const varies = !!(ramp || sigmaMap);
  if (method === 'mipmap')
    return Number(sigma) >= 2 && edge !== 'transparent' && !varies ? MIPMAP : undefined;
  if (varies || (mask && light === 'linear')) return VARYING;
  if (mask) return SOFT_MASK;
  return (method === 'box' || method === 'mean') && !regions && !resize ? EXACT_KERNEL : GAUSSIAN;
}

/** Runs a call once with each of `POISONS` in memory, with another call between, and checks both results. */
export async function expectRightAfterAnyCall(
  { blur, poison }: Subject,
  { image, options }: Call,
  other: Call,
): Promise<void> {
  poison(POISONS[0]);
  const first = await blur(image, options);
  await blur(other.image, other.options);
  poison(POISONS[1]);
  const second = await blur(image, options);
  expectSameBytes(second.data, first.data, `${label(image, options)}, after another call`);
  const tolerance = toleranceFor(options);
  if (tolerance) expectBlurOf(first, image, options, tolerance);
}

const CALLS_PER_SEED = 20;

/** Small enough for a quick reference, and large enough that passes write only parts of their rasters. */
const [LEAST, MOST] = [
  { width: 1, height: 1 },
  { width: 110, height: 90 },
];

/** The reference of an effect is slower, and a tiny image is not like a photo. */
const [LEAST_PHOTO, MOST_PHOTO] = [
  { width: 40, height: 30 },
  { width: 70, height: 50 },
];

/** A test for each seed. All but the first are long, so `seeds` may be many. */
export function randomConformance(test: Test, subject: Subject, seeds: number[]): void {
  for (const seed of seeds) {
    test(`random calls are right, whatever came before: seed ${seed}${seed === seeds[0] ? '' : ' (long)'}`, async () => {
      const calls = [
        ...randomCalls(seed, CALLS_PER_SEED, LEAST, MOST),
        ...randomEffectCalls(seed, CALLS_PER_SEED / 2, LEAST_PHOTO, MOST_PHOTO),
      ];
      for (const [index, call] of calls.entries())
        await expectRightAfterAnyCall(subject, call, calls.at(index - 1) as Call);
    });
  }
}

/** For an entry point that keeps work from call to call: one image, under options that keep changing. */
export function randomReuse(test: Test, blur: Blur, seed: number): void {
  test('one image is right under each of many random options', async () => {
    const image = scene(MOST.width, MOST.height);
    for (const { options } of randomCalls(seed, 2 * CALLS_PER_SEED, MOST, MOST)) {
      // The second call, at half the sigma, finds the first call's rasters in the cache.
      for (const sigma of [options.sigma, [options.sigma ?? 0].flat()[0] / 2]) {
        const changed = { ...options, sigma };
        const result = await blur(image, changed);
        if (options.method !== 'mipmap') expectBlurOf(result, image, changed, toleranceFor(changed));
      }
    }
  });
}
