import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { referenceBlur } from '@gpu-blur/math';
import {
  expectBlurError,
  expectSameBytes,
  flat,
  grey,
  noise,
  scene,
  signedField,
  translucent,
} from '@gpu-blur/testing';
import { describe, expect, it } from 'vitest';

/** As sharp gives an animation: the frames one below another. */
function animationOf(frames) {
  const [first] = frames;
  const data = first.data.constructor.from(frames.flatMap((frame) => [...frame.data]));
  return { ...first, data, height: frames.length * first.height, pageHeight: first.height };
}

const frames = [scene(40, 30), flat(40, 30, grey(0)), translucent(40, 30)];

describe.each([blurPixels, blurPixelsAsync, referenceBlur])('an animation in %o', (blur) => {
  const oneByOne = async (sources, optionsOf) =>
    animationOf(await Promise.all(sources.map((frame, index) => blur(frame, optionsOf(index)))));

  it.each([
    {},
    { method: 'box', edge: 'repeat' },
    { regions: 'circle(9px)', ramp: 'linear-gradient(0, 1)' },
    { mask: noise(3, 3) },
    { resize: { width: 20 } },
  ])('has each frame blurred on its own, case %#', async (options) => {
    const [result, expected] = [
      await blur(animationOf(frames), options),
      await oneByOne(frames, () => options),
    ];
    expectSameBytes(result.data, expected.data, 'the frames');
    expect(result.height).toBe(expected.height);
    if (blur !== referenceBlur) expect(result.pageHeight).toBe(expected.pageHeight);
  });

  it('takes a map that is an animation too, and floats', async () => {
    const masks = [1, 2, 3].map((seed) => noise(4, 3, seed));
    const expected = await oneByOne(frames, (index) => ({ mask: masks[index] }));
    expectSameBytes(
      (await blur(animationOf(frames), { mask: animationOf(masks) })).data,
      expected.data,
      'masks',
    );
    const fields = [signedField(20, 9), signedField(20, 9)];
    expectSameBytes(
      (await blur(animationOf(fields))).data,
      (await oneByOne(fields, () => ({}))).data,
      'floats',
    );
  });

  it('may be higher in all than one image', async () => {
    const { data } = await blur({ ...flat(1, 40_000, grey(9)), pageHeight: 10_000 }, { sigma: 1 });
    expect(data.at(-2)).toBeCloseTo(9);
  });

  it('is refused where the frames do not add up', async () => {
    for (const pageHeight of [0, 7, 1.5, NaN])
      await expectBlurError(
        () => blur({ ...animationOf(frames), pageHeight }),
        'invalid-source',
        /pageHeight.*90/,
      );
    const mask = animationOf(frames.slice(1));
    await expectBlurError(
      () => blur(animationOf(frames), { mask }),
      'invalid-source',
      /mask has 2 frames.*3/,
    );
  });
});

it.each([blurPixels, blurPixelsAsync])(
  '%o blurs an animation in place, even into an array that starts later',
  async (blur) => {
    const animation = animationOf(frames);
    const memory = new Uint8ClampedArray(animation.data.length + 400);
    memory.set(animation.data);
    const output = memory.subarray(400);
    await blur({ ...animation, data: memory.subarray(0, -400) }, { output });
    expectSameBytes(output, blurPixels(animation).data, 'the output');
  },
);
