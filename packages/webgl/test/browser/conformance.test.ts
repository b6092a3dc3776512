import { conformance, EDGES, expectBlurOf, scene, stripes } from '@gpu-blur/testing';
import { blurToImageData } from '@gpu-blur/webgl';
import { throughBitmap, throughRenderer } from './entry-points.js';
import { watchPool } from './poison.js';

describe('conformance of', () => {
  beforeEach(watchPool());
  describe('blurToImageData', () => conformance(it, blurToImageData));
  for (const edge of EDGES) {
    it(`downsampling by boxes, which weighs every pixel alike: ${edge} (long)`, async () => {
      for (const [image, sigma] of [
        [stripes(403, 230, 4, 1), 192],
        [stripes(229, 402, 4), 400],
        [stripes(801, 30, 4, 3), [200, 0]],
        [scene(250, 502), [100, 200]],
      ])
        expectBlurOf(await blurToImageData(image, { sigma, edge }), image, { sigma, edge });
    });
  }
  describe('blur (long)', () => conformance(it, throughBitmap));
  describe('BlurRenderer (long)', () => conformance(it, throughRenderer()));
});
