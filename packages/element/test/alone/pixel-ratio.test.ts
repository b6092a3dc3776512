import '@gpu-blur/element';
import { expectBlurOf, grey, paint } from '@gpu-blur/testing';
import { mount, next, ON_SCREEN, shots, stage, urlOf } from '../browser/page.js';

const blocks = (width, height) =>
  paint(width, height, (x, y) => grey(x < width / 2 === y < height / 3 ? 0 : 255));

it(`is exact at a real pixel ratio, wherever it lies`, async () => {
  const ratio = devicePixelRatio;
  if (ratio === 1) throw new Error('The browser has not taken the ratio.');
  const image = `<img src="${urlOf(blocks(960, 720))}" width="160" height="120">`;
  const inColumn = (offset) => `<div><gpu-blur style="margin: ${offset}px">${image}</gpu-blur></div>`;
  mount(
    `<div style="display: grid; grid: auto / repeat(3, 200px)">${[0, 2, 3].map(inColumn).join('')}</div>`,
  );
  const elements = [...stage.querySelectorAll('gpu-blur')];
  await Promise.all(elements.map((element) => next(element)));
  const source = blocks(160 * ratio, 120 * ratio);
  for (const sigma of [2, 6, 11, 40]) {
    await Promise.all(elements.map((element) => Object.assign(element, { sigma }).redraw()));
    for (const seen of await shots(elements)) expectBlurOf(seen, source, { sigma: sigma * ratio }, ON_SCREEN);
  }
});
