import '@gpu-blur/element';
import { expectBlurOf, grey, paint } from '@gpu-blur/testing';
import { ON_SCREEN, painted, shot, urlOf } from '../browser/page.js';

const blocks = (width, height) =>
  paint(width, height, (x, y) => grey(x < width / 2 === y < height / 3 ? 0 : 255));

it(`is exact at a real pixel ratio, wherever it lies`, async () => {
  const ratio = devicePixelRatio;
  if (ratio === 1) throw new Error('The browser has not taken the ratio.');
  for (const offset of [0, 2, 3]) {
    const element = await painted(
      `<gpu-blur style="margin: ${offset}px"><img src="${urlOf(blocks(960, 720))}" width="160" height="120"></gpu-blur>`,
    );
    for (const sigma of [2, 6, 11, 40]) {
      element.sigma = sigma;
      await element.redraw();
      expectBlurOf(
        await shot(element),
        blocks(160 * ratio, 120 * ratio),
        { sigma: sigma * ratio },
        ON_SCREEN,
      );
    }
  }
});
