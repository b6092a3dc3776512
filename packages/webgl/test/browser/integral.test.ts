import { referenceBlur } from '@gpu-blur/math';
import { expectBlurError, expectSameBytes, noise, paint, translucent } from '@gpu-blur/testing';
import { blurToImageData, integralImage } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { prefixSums } from './own-context.js';

describe('integral images', () => {
  it('equal integer prefix sums', async () => {
    for (const [width, height] of [
      [1, 1],
      [2, 3],
      [15, 16],
      [129, 47],
      [5462, 2],
      [8191, 2],
      [2, 8191],
      [8192, 1],
      [1100, 1000],
    ]) {
      const picture = translucent(width, height);
      for (const axis of ['x', 'y', 'both']) {
        const [actual, expected] = [await integralImage(picture, { axis }), prefixSums(picture, axis)];
        expect([actual.width, actual.height]).to.deep.equal([expected.width, expected.height]);
        expectSameBytes(actual.data, expected.data, `${width}×${height} ${axis}`);
      }
    }
  });

  it('refuse an unknown axis', () =>
    expectBlurError(() => integralImage(noise(2, 2), { axis: 'z' }), 'invalid-option', /axis.*"z"/));

  it('keep box exact on a white-ish picture of 4096 × 4096 (long)', async () => {
    // The picture repeats a tile, so the reference of that tile stands for all of it.
    const grain = noise(64, 64).data;
    const tile = paint(64, 64, (x, y) =>
      [0, 1, 2].map((channel) => 255 - (grain[4 * (64 * y + x) + channel] >> 4)).concat(255),
    );
    const data = new Uint8ClampedArray(4 * 4096 * 4096);
    for (let at = 0; at < data.length; at += 256)
      data.set(tile.data.subarray(((at >> 14) & 63) << 8, (((at >> 14) & 63) + 1) << 8), at);
    const options = { method: 'box', radius: 1.5, passes: 1, edge: 'repeat' };
    const expected = referenceBlur(tile, options).data;
    const actual = (await blurToImageData({ data, width: 4096, height: 4096 }, options)).data;
    let worst = 0;
    for (let at = 0; at < data.length; at++)
      worst = Math.max(worst, Math.abs(actual[at] - expected[(((at >> 14) & 63) << 8) + (at & 255)]));
    expect(worst).to.be.at.most(1);
  });
});
