import { measureError, referenceBlur } from '@gpu-blur/math';
import { expectBlurOf, GAUSSIAN, MIPMAP } from '@gpu-blur/testing';
import { loadImage, pixelsOf, sharedImages } from '@gpu-blur/testing/browser';
import { blur, blurToImageData } from '@gpu-blur/webgl';
import { expect } from 'chai';

describe('outside pictures (skipped without the test data folder)', () => {
  const withFolder = (folder, run) =>
    async function () {
      const addresses = await sharedImages(folder);
      if (!addresses) this.skip();
      expect(addresses).to.not.be.empty;
      await run(addresses);
    };
  const fileAt = async (address) => (await fetch(address)).blob();

  it(
    'photos are right with gaussian, and near with mipmap (long)',
    withFolder('photos', async (addresses) => {
      for (const address of addresses) {
        const photo = pixelsOf(await createImageBitmap(await fileAt(address), 0, 0, 450, 300));
        for (const sigma of [2, 6, 16, 64]) {
          const reference = referenceBlur(photo, { sigma });
          for (const [method, tolerance] of [
            ['gaussian', GAUSSIAN],
            ['mipmap', MIPMAP],
          ]) {
            const { max, rms } = measureError(await blurToImageData(photo, { sigma, method }), reference);
            expect(max, `${address} ${method} ${sigma}`).to.be.at.most(tolerance.max);
            expect(rms, `${address} ${method} ${sigma}`).to.be.at.most(tolerance.rms);
          }
        }
      }
    }),
  );

  it(
    'all eight EXIF orientations come out upright',
    withFolder('exif', async (addresses) => {
      const thumbnail = async (bitmap) =>
        pixelsOf(await createImageBitmap(bitmap, { resizeWidth: 60, resizeHeight: 40 })).data;
      const upright = await thumbnail(await blur(await fileAt(addresses[0]), { sigma: 30 }));
      for (const address of addresses) {
        const file = await fileAt(address);
        for (const source of [await loadImage(address), file, await createImageBitmap(file)]) {
          const result = await blur(source, { sigma: 30 });
          expect([result.width, result.height]).to.deep.equal([1800, 1200]);
          const difference = (await thumbnail(result)).reduce(
            (sum, value, index) => sum + Math.abs(value - upright[index]),
            0,
          );
          // The files differ in the digit printed on them.
          expect(difference / upright.length, `${address} as ${source}`).to.be.below(1.5);
        }
      }
    }),
  );

  it(
    'every form of PNG gives the blur of what the browser shows',
    withFolder('pngsuite', async (addresses) => {
      for (const address of addresses) {
        const image = await loadImage(address).catch(() => undefined);
        if (!image) continue;
        for (const result of [
          await blurToImageData(image, { sigma: 1.5 }),
          await blurToImageData(await fileAt(address), { sigma: 1.5 }),
        ]) {
          try {
            expectBlurOf(result, pixelsOf(image), { sigma: 1.5 });
          } catch (cause) {
            throw new Error(`${address}: ${cause.message}`, { cause });
          }
        }
      }
    }),
  );
});
