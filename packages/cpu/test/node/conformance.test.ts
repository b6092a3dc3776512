import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import {
  conformance,
  expectBlurOf,
  expectSameBytes,
  flat,
  grey,
  label,
  scene,
  VARYING,
} from '@gpu-blur/testing';
import { RUNS_LONG } from '@gpu-blur/testing/long';
import { POISONS, randomCalls, randomConformance } from '@gpu-blur/testing/random';
import { describe, expect, it, vi } from 'vitest';
import { poisonMemory } from './poison.js';

const memory = poisonMemory();
const test = (name, run) => it.runIf(RUNS_LONG || !name.includes('(long)'))(name, run, 120_000);

// Random regions often miss the image.
vi.spyOn(console, 'warn').mockImplementation(() => {});

describe.each([
  ['blurPixels', blurPixels, [1, 2, 3, 4, 5, 6, 7, 8]],
  ['blurPixelsAsync', blurPixelsAsync, [9, 10, 11]],
])('%s', (_, blur, seeds) => {
  // Workers run the same kernels, so their run through these cases can wait for the long tests.
  conformance((name, run) => test(blur === blurPixels ? name : `${name} (long)`, run), blur);
  randomConformance(test, { blur, poison: memory.setByte }, seeds);

  test('runs in poisoned memory', async () => {
    const before = memory.jobs();
    await blur(scene(9, 9));
    expect(memory.jobs()).toBeGreaterThan(before);
  });

  test('keeps within its rows where a pixel lies just on the border between two texels of a level', async () => {
    const image = scene(60, 200);
    const options = { sigma: 6, ramp: 'radial-gradient(0, 1)', mask: flat(1, 1, grey(128)) };
    for (const byte of POISONS) {
      memory.setByte(byte);
      expectBlurOf(await blur(image, options), image, options, VARYING);
    }
  });
});

for (const [seed, suffix] of [
  [1, ''],
  [2, ' (long)'],
  [3, ' (long)'],
]) {
  test(`workers give the bytes of blurPixels for random calls that are large enough to split: seed ${seed}${suffix}`, async () => {
    for (const { image, options } of randomCalls(
      seed,
      6,
      { width: 300, height: 2000 },
      { width: 400, height: 2600 },
    )) {
      const { data } = await blurPixelsAsync(image, { ...options, workers: 3 });
      expectSameBytes(data, blurPixels(image, options).data, label(image, options));
    }
  });
}
