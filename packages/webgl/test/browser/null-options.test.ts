import { referenceBlur } from '@gpu-blur/math';
import { expectBlurOf, expectSameBytes, flat, grey, scene } from '@gpu-blur/testing';
import {
  canvasOf,
  denyWebgl,
  loseContexts,
  pixelsOf,
  shownPixels,
  until,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData, blurTrack, integralImage } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { prefixSums } from './own-context.js';

const contexts = watchContexts();
const image = scene(40, 30);
const NULLS = { sigmaMap: null, mask: null, colorSpace: null };

describe('null means "not given"', () => {
  it('to the functions and to BlurPicture', async () => {
    const held = new BlurPicture(image);
    for (const options of [null, NULLS]) {
      const context = canvasOf(image).getContext('2d');
      await held.drawTo(context, options);
      for (const result of [
        pixelsOf(context.canvas),
        pixelsOf(await blur(image, options)),
        pixelsOf(await held.blur(options)),
        await blurToImageData(image, options),
        await held.blurToImageData(options),
      ])
        expectBlurOf(result, image, {});
    }
    held.dispose();
  });

  it('to integralImage', async () => {
    for (const options of [null, { axis: null }])
      expectSameBytes((await integralImage(image, options)).data, prefixSums(image, 'both').data, 'sums');
  });

  describe('to blurTrack', () => {
    const canvas = canvasOf(image);
    let source, repaint;
    beforeEach(() => {
      [source] = canvas.captureStream().getVideoTracks();
      repaint = setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 30);
    });
    afterEach(() => {
      clearInterval(repaint);
      source.stop();
    });

    it('and to its update', async () => {
      const blurred = await blurTrack(source, null);
      const srcObject = new MediaStream([blurred.track]);
      const video = Object.assign(document.createElement('video'), { muted: true, srcObject });
      await video.play();
      const shows = (options) => {
        const expected = referenceBlur(image, options).data;
        // One level more than an image, for the trips through YUV.
        const isNear = (level, index) => Math.abs(level - expected[index]) <= 3;
        return until(() => video.videoWidth === image.width && shownPixels(video).data.every(isNear));
      };
      const mask = flat(2, 2, grey(255));
      for (const changes of [{ ...NULLS, fallback: null, onError: null }, { mask: () => null }]) {
        blurred.update({ mask });
        blurred.update(null);
        await shows({ mask });
        blurred.update(changes);
        await shows({});
      }
    });

    it('whose fallback gets no null for a map', async () => {
      loseContexts(contexts);
      const restore = denyWebgl();
      const maps = [];
      const fallback = (pixels, { sigmaMap, mask }) => (maps.push(sigmaMap, mask), pixels);
      try {
        await blurTrack(source, { ...NULLS, mask: () => null, fallback });
        await until(() => maps.length > 2);
      } finally {
        restore();
      }
      expect([...new Set(maps)]).to.deep.equal([undefined]);
    });
  });
});
