import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import { expectBlurOf, expectSameBytes, METHODS, MIPMAP, landscape, translucent } from '@gpu-blur/testing';
import { imageDataOf } from '@gpu-blur/testing/browser';

describe('in a browser', () => {
  it('blurs ImageData on the main thread', () => {
    const picture = imageDataOf(landscape(90, 60));
    for (const method of METHODS)
      expectBlurOf(
        blurPixels(picture, { method }),
        picture,
        { method },
        method === 'mipmap' ? MIPMAP : undefined,
      );
  });

  it('blurs on workers', async () => {
    const picture = translucent(900, 700);
    expectSameBytes(
      (await blurPixelsAsync(picture, { workers: 2 })).data,
      blurPixels(picture).data,
      'the result',
    );
  });
});
