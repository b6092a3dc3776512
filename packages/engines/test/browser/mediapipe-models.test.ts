import { mediapipeMask } from '@gpu-blur/engines/mediapipe';
import { loadImage } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { createImageSegmenter, createSelfieSegmentation, portraitOrSkip } from './segmenters.js';

const SEGMENTERS = {
  SelfieSegmentation: createSelfieSegmentation,
  'ImageSegmenter in VIDEO mode': () => createImageSegmenter({ runningMode: 'VIDEO' }),
  'ImageSegmenter in IMAGE mode': () => createImageSegmenter({ runningMode: 'IMAGE' }),
};

/** A point is given in pixels of the portrait, which is 512 wide. */
const confidenceAt = ({ data, width }, x, y) => data[Math.floor(y / 2) * width + Math.floor(x / 2)];

describe('The person in the portrait', () => {
  let portrait;
  before(async function () {
    portrait = await loadImage(await portraitOrSkip(this));
  });

  for (const [name, create] of Object.entries(SEGMENTERS)) {
    it(`is found by ${name}`, async () => {
      const segmenter = await create();
      // The second frame is from a new camera, whose clock starts again.
      for (const timestamp of [9e6, 0]) {
        const frame = new VideoFrame(portrait, { timestamp });
        const mask = await mediapipeMask(segmenter)(frame).finally(() => frame.close());
        expect(mask).to.include({ width: 256, height: 256 });
        expect(confidenceAt(mask, 225, 120), 'face').to.be.within(0.9, 1);
        expect(confidenceAt(mask, 100, 400), 'arm').to.be.within(0.9, 1);
        expect(confidenceAt(mask, 100, 110), 'wall').to.be.within(0, 0.1);
        expect(
          mask.data.filter((value) => value > 0.2 && value < 0.8),
          'soft outline',
        ).not.to.be.empty;
      }
      await segmenter.close();
    });
  }
});
