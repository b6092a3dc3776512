import { measureError, referenceBlur } from '@gpu-blur/math';
import { expectBlurOf, figure, SOFT_MASK } from '@gpu-blur/testing';
import { canvasOf, loseContexts, patch, watchContexts } from '@gpu-blur/testing/browser';
import { BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { expect } from 'chai';

const contexts = watchContexts();
const { image, outline, rough } = figure();

async function expectRefined(blur) {
  const ideal = referenceBlur(image, { sigma: 8, mask: outline });
  const [plain, refined] = [
    await blur({ sigma: 8, mask: rough }),
    await blur({ sigma: 8, mask: rough, refineMask: true }),
  ];
  expectBlurOf(plain, image, { sigma: 8, mask: rough }, SOFT_MASK);
  expect(measureError(refined, ideal).rms / measureError(plain, ideal).rms).to.be.at.most(0.3);
  // The contrast curve magnifies the rounding of the GPU's 8-bit and half-float steps, along the outline alone.
  expectBlurOf(refined, image, { sigma: 8, mask: rough, refineMask: true }, { max: 8, rms: 0.5 });
}

it('refineMask leaves at most 0.3 of the error of a rough mask, in the functions and in a BlurPicture', async () => {
  await expectRefined((options) => blurToImageData(image, options));
  const picture = new BlurPicture(canvasOf(image));
  await expectRefined((options) => picture.blurToImageData(options));
  picture.dispose();
});

it('a bare array of confidences takes its shape from an image that is still being decoded', async () => {
  const file = await new Promise((done) => canvasOf(image).toBlob(done));
  const confidences = rough.data.slice();
  const result = blurToImageData(file, { mask: confidences });
  confidences.fill(1);
  expectBlurOf(await result, image, { mask: rough }, SOFT_MASK);
});

it('refineMask works on a device that cannot render half floats', async () => {
  loseContexts(contexts);
  const restore = patch(WebGL2RenderingContext.prototype, 'getExtension', (original, [name]) =>
    /color_buffer/.test(name) ? null : original(),
  );
  await expectRefined((options) => blurToImageData(image, options)).finally(restore);
});
