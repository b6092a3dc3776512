import * as Ours from '@gpu-blur/compat/stackblur';
import { expectBlurError, expectBlurOf, expectSameBytes, landscape, translucent } from '@gpu-blur/testing';
import { canvasOf, imageDataOf, loadImage } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import * as Real from 'stackblur-canvas';
import { pixelsOn } from '../canvases.js';
import { expectLikeReal, gaussianFor, stackBlurCases } from '../stackblur-cases.js';
import { createElement, createOffscreen, foreignImage, IMAGE_PATH } from './page.js';

describe('in place of StackBlur', () => {
  describe('on a canvas element', () => stackBlurCases(it, createElement));
  describe('on an OffscreenCanvas', () => stackBlurCases(it, createOffscreen));

  const photo = landscape(200, 150);
  const imageOf = (pixels) => loadImage(canvasOf(pixels).toDataURL());
  const sizes = ({ width, height, style }) => [width, height, style.width, style.height];
  afterEach(() => document.querySelectorAll('img, canvas').forEach((element) => element.remove()));

  it('blurs an ImageData in place', () => {
    const imageData = imageDataOf(landscape(200, 150));
    expect(Ours.imageDataRGBA(imageData, 0, 0, 200, 150, 11)).to.equal(imageData);
    expectBlurOf(imageData, photo, gaussianFor(11));
  });

  it('image sizes, styles and fills the canvas as StackBlur does, call after call', async () => {
    const [large, cutout] = await Promise.all([photo, translucent(120, 90, [0, 0, 0, 0])].map(imageOf));
    large.style.width = '100px';
    document.body.append(large);
    const [ours, real] = [createElement(5, 5), createElement(5, 5)];
    for (const [source, ...args] of [
      [large, 10, false, false, true],
      [large, '25'],
      [cutout, 4],
      [large, 6, true, true],
      [cutout, 0],
      [large, 3, true, false, true],
    ]) {
      Ours.image(source, ours, ...args);
      Real.image(source, real, ...args);
      expect(sizes(ours)).to.deep.equal(sizes(real));
      expectLikeReal(pixelsOn(ours), pixelsOn(real), `image ${args}`);
    }
  });

  it('finds elements by their ids', async () => {
    const canvas = Object.assign(createElement(5, 5), { id: 'target' });
    document.body.append(Object.assign(await imageOf(photo), { id: 'photo' }), canvas);
    Ours.image('photo', 'target', 0);
    expectSameBytes(pixelsOn(canvas).data, photo.data, 'the sharp image');
    Ours.canvasRGB('target', 0, 0, 200, 150, 8);
    expectBlurOf(pixelsOn(canvas), photo, gaussianFor(8));
  });

  it('image draws an ImageBitmap on an OffscreenCanvas', async () => {
    const canvas = createOffscreen(1, 1);
    Ours.image(await createImageBitmap(canvasOf(photo)), canvas, 8);
    expectBlurOf(pixelsOn(canvas), photo, gaussianFor(8));
  });

  it('image refuses an image that it cannot draw, before it touches the canvas', async () => {
    const canvas = canvasOf(photo);
    const loading = Object.assign(new Image(), { src: `${IMAGE_PATH}?not-cached` });
    Ours.image(loading, canvas, 0);
    await expectBlurError(() => Ours.image(loading, canvas, 5), 'invalid-source', /has not loaded yet/);
    const detached = await imageOf(photo);
    await expectBlurError(
      () => Ours.image(detached, canvas, 5, true, true),
      'invalid-source',
      /useOffset.*0 × 0/,
    );
    expectSameBytes(pixelsOn(canvas).data, photo.data, 'the canvas');
  });

  it('image clears an image from another origin, which it could not blur', async () => {
    const [foreign, canvas] = [await foreignImage(), createElement(5, 5)];
    // The canvas cannot be read any more, so the last drawing call stands for its content.
    const calls: string[] = [];
    const context = canvas.getContext('2d');
    for (const name of ['drawImage', 'clearRect']) {
      const original = context[name].bind(context);
      context[name] = (...args) => (calls.push(name), original(...args));
    }
    await expectBlurError(
      () => Ours.image(foreign, canvas, 5),
      'tainted-source',
      /The image is from another origin/,
    );
    expect(calls.slice(-2)).to.deep.equal(['drawImage', 'clearRect']);
    await expectBlurError(() => Ours.canvasRGBA(canvas, 0, 0, 5, 5, 2), 'tainted-source', /on the canvas/);
  });

  it('refuses a canvas that has another kind of context', async () => {
    const canvas = createElement(5, 5);
    canvas.getContext('bitmaprenderer');
    await expectBlurError(() => Ours.canvasRGBA(canvas, 0, 0, 5, 5, 2), 'invalid-source', /no 2D context/);
  });
});
