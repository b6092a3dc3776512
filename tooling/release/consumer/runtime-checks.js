import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { errorOf, picture } from './picture.js';
import { stackBlurError } from './stackblur-check.js';

async function outcomeOf(measure) {
  try {
    return await measure();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
}

/** For each function, its errors at a first and a second call, or the code and the message of what it threw. */
export async function check() {
  const twice = (measure) => outcomeOf(async () => [await measure(3), await measure(11)]);
  return {
    blurPixels: await twice((sigma) => errorOf(blurPixels(picture, { sigma }), sigma)),
    blurPixelsAsync: await twice(async (sigma) => errorOf(await blurPixelsAsync(picture, { sigma }), sigma)),
    stackBlur: await twice(stackBlurError),
  };
}
