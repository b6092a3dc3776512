import '@gpu-blur/element';
import { grey, paint, scene } from '@gpu-blur/testing';
import { until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  anyBlur,
  blurOf,
  command,
  eventually,
  expectShows,
  mount,
  next,
  painted,
  shot,
  stage,
  step,
  urlOf,
} from './page.js';

const picture = scene(160, 120);
const address = urlOf(picture);
const rect = (element) =>
  ['x', 'y', 'width', 'height'].map((name) => Math.round(10 * element.getBoundingClientRect()[name]) / 10);
const crop = (source, left, top, width, height) =>
  paint(width, height, (x, y) => source.data.subarray(4 * ((y + top) * source.width + x + left)).slice(0, 4));

describe('layout', () => {
  for (const style of [
    '',
    'display: block',
    'vertical-align: middle; margin: 7px 11px',
    'width: 100%',
    'display: block; width: 50%; margin: 0 auto',
    'width: 900px; max-width: 80%',
    'width: 100%; height: 100%; object-fit: cover',
    'float: right; border: 3px solid; padding: 4px',
    'position: absolute; inset: 10px auto auto 20%; width: 50%; height: 50%',
  ]) {
    it(`takes the box of an image with "${style}", and moves nothing`, async () => {
      for (const inner of [
        `<img src="${address}" style="${style}">`,
        `<picture><img src="${address}" style="${style}"></picture>`,
      ]) {
        const page = (content) =>
          `<div style="position: relative; width: 400px; height: 350px">Before ${content} <span>after</span></div>`;
        mount(page(inner));
        await stage.querySelector('img').decode();
        const expected = ['img', 'span'].map((selector) => rect(stage.querySelector(selector)));
        const element = await painted(page(`<gpu-blur>${inner}</gpu-blur>`));
        expect(['img', 'span'].map((selector) => rect(stage.querySelector(selector)))).to.deep.equal(
          expected,
        );
        expect(rect(element)).to.deep.equal(expected[0]);
      }
    });
  }

  it('sizes the image of src as an img would be sized', async () => {
    for (const [style, size] of [
      ['', [160, 120]],
      ['width: 80px', [80, 60]],
      ['height: 60px', [80, 60]],
      ['width: 100px; aspect-ratio: 1', [100, 100]],
    ]) {
      const element = await painted(`<gpu-blur src="${address}" style="${style}"></gpu-blur>`);
      expect(
        [rect(element).slice(2), rect(element.shadowRoot.querySelector('img')).slice(2)],
        style,
      ).to.deep.equal([size, size]);
    }
  });

  it('follows object-fit and object-position', async () => {
    const element = await painted(
      `<gpu-blur><img src="${address}" style="width: 100px; height: 120px; object-fit: cover"></gpu-blur>`,
    );
    await expectShows(element, crop(picture, 30, 0, 100, 120), {});
    element.firstChild.style.objectPosition = 'calc(100% + 10px) 0';
    await next(element);
    await expectShows(element, crop(picture, 50, 0, 100, 120), {});
    element.firstChild.style.cssText = 'width: 200px; height: 120px; object-fit: contain';
    await next(element);
    await expectShows({ x: 20, y: 0, width: 160, height: 120 }, picture, {});
    expect(
      (await shot({ x: 0, y: 0, width: 20, height: 120 })).data.every((value) => value === 255),
    ).to.equal(true);
    await expectShows(
      await painted(
        `<gpu-blur src="${address}" style="width: 160px; height: 80px; object-fit: cover"></gpu-blur>`,
      ),
      crop(picture, 0, 20, 160, 80),
      {},
    );
  });

  it('keeps the border and the rounded corners', async () => {
    const dark = urlOf(paint(160, 120, () => grey(0)));
    for (const [onHost, onImage] of [
      ['', 'border-radius: 50%'],
      ['border-radius: 50%', ''],
    ]) {
      const { data } = await shot(
        await painted(`<gpu-blur style="${onHost}"><img src="${dark}" style="${onImage}"></gpu-blur>`),
      );
      expect([data[4 * (160 * 10 + 10)], data[4 * (160 * 60 + 3)]]).to.deep.equal([255, 0]);
    }
    const element = await painted(
      `<gpu-blur><img src="${address}" style="border: 5px solid #f00; padding: 3px"></gpu-blur>`,
    );
    expect([...(await shot(element)).data.slice(0, 3)]).to.deep.equal([255, 0, 0]);
    await expectShows({ x: 8, y: 8, width: 160, height: 120 }, picture, {});
  });

  it('keeps sigma in CSS pixels through resizing', async () => {
    const element = await painted(
      `<div style="width: 320px"><gpu-blur><img src="${urlOf(step(640, 240))}" style="width: 100%"></gpu-blur></div>`,
    );
    await expectShows(element, step(320, 120), {});
    element.parentNode.style.width = '160px';
    await next(element);
    await expectShows(element, step(160, 60), {});
  });

  it('keeps sigma in CSS pixels at any pixel ratio', async function () {
    if (!(await command('pixel-ratio', 1)).emulated) this.skip();
    const element = await painted(
      `<gpu-blur><img src="${urlOf(step(960, 720))}" width="160" height="120"></gpu-blur>`,
    );
    try {
      for (const ratio of [1.25, 1.5, 2, 3]) {
        await command('pixel-ratio', ratio);
        await until(() => devicePixelRatio === ratio);
        // Until the next paint, the browser scales the previous one.
        await eventually(element, blurOf(step(160 * ratio, 120 * ratio), { sigma: 6 * ratio }), anyBlur);
      }
    } finally {
      await command('pixel-ratio', 1);
    }
  });
});
