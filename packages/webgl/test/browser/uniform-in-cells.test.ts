// The frame kit's shortcuts for a blur that is the same everywhere.
import { measureError } from '@gpu-blur/math';
import { EDGES, expectBlurOf, noise, scene, stripes, translucent } from '@gpu-blur/testing';
import { patch, pixelsOf } from '@gpu-blur/testing/browser';
import { blurToImageData } from '@gpu-blur/webgl';
import { callForBitmap } from '@gpu-blur/webgl/internal/shared/public-call.js';
import { expect } from 'chai';
import { blurInCells } from './in-cells.js';
import { watchPool } from './poison.js';

/** The width and height of each draw, once the shaders are there. */
async function drawsOf(picture, options) {
  await blurInCells(picture, options);
  const draws = [];
  const restore = patch(WebGL2RenderingContext.prototype, 'drawArrays', (original, _, gl) => {
    const [, , width, height] = gl.getParameter(gl.VIEWPORT);
    // WebKitGTK's blurs begin with a draw of one pixel.
    if (width * height > 1) draws.push({ width, height });
    original();
  });
  await blurInCells(picture, options).finally(restore);
  return draws;
}

describe("the frame kit's uniform blur", () => {
  const poisonPool = watchPool();
  async function matches(picture, options) {
    poisonPool();
    expectBlurOf(await blurInCells(picture, options), picture, options);
  }

  it('draws a rim apart, and no texel twice', async () => {
    const [inside, ...others] = await drawsOf(scene(200, 100), { sigma: 4 });
    const rim = others.slice(0, 4).reduce((sum, { width, height }) => sum + width * height, 0);
    expect(inside).to.deep.equal({ width: 98, height: 48 });
    expect(rim).to.equal(102 * 52 - 98 * 48);
  });

  it('goes straight to a quarter of the size from sigma 192', async () => {
    const firstWidthAt = async (sigma) => (await drawsOf(scene(400, 400), { sigma }))[0].width;
    expect(await firstWidthAt(191)).to.equal(200);
    expect(await firstWidthAt(192)).to.equal(104);
  });

  it('leaves the mipmap method as it is (long)', async () => {
    const [picture, options] = [noise(90, 61), { sigma: 9, edge: 'transparent', method: 'mipmap' }];
    const split = await blurInCells(picture, options);
    const { width, height, data } = await blurToImageData(picture, options);
    const premultiplied = Float64Array.from(data, (value, index) =>
      index % 4 === 3 ? value : (value * data[index | 3]) / 255,
    );
    expect(measureError(split, { width, height, data: premultiplied }).max).to.be.below(2);
  });

  for (const edge of EDGES) {
    it(`is right on both sides of the rim: ${edge} (long)`, async () => {
      for (const [index, sigma] of [1.2, 2.7, 3.5, 4.7, 7, 13, 97, [0, 4], [15, 2]].entries())
        await matches(noise(120 + index, 75 + (index >> 1)), { sigma, edge });
      await matches(translucent(90, 5), { sigma: 4, edge });
      await matches(translucent(90, 61), { sigma: 7, edge, light: 'linear' });
      await matches(noise(90, 61), { sigma: 4, edge, resize: { width: 50, height: 70 } });
      // A canvas is drawn upside down.
      const [picture, options] = [scene(90, 61), { sigma: 1.2, edge }];
      expectBlurOf(pixelsOf(await blurInCells(picture, options, callForBitmap)), picture, options);
    });

    it(`weighs every pixel alike in a quarter of the size: ${edge} (long)`, async () => {
      await matches(stripes(403, 230, 4, 1), { sigma: 192, edge });
      await matches(stripes(229, 402, 4), { sigma: 400, edge });
      await matches(stripes(801, 30, 4, 3), { sigma: [200, 0], edge });
      await matches(scene(250, 502), { sigma: [100, 200], edge });
    });
  }
});
