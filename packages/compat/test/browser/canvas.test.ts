import { drawBlurred } from '@gpu-blur/compat/canvas';
import { measureError } from '@gpu-blur/math';
import { expectBlurError, expectSameBytes, landscape, scene, translucent } from '@gpu-blur/testing';
import { canvasOf, denyWebgl, loadImage, loadVideo } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { asReference, contextWith, pixelsOn } from '../canvases.js';
import { drawCases, exactBlur, expectShows, HEIGHT, WIDTH } from '../draw-cases.js';
import { createElement, createOffscreen, foreignImage, IMAGE_PATH } from './page.js';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="15"><circle cx="10" cy="7" r="7" fill="red"/></svg>';

describe('drawBlurred, without WebGL', () => {
  let restore: () => void;
  before(() => void (restore = denyWebgl()));
  after(() => restore());

  describe('on a canvas element', () => drawCases(it, createElement));
  describe('on an OffscreenCanvas', () => drawCases(it, createOffscreen));

  const blank = () => createElement(WIDTH, HEIGHT).getContext('2d');

  it('takes each kind of source', async () => {
    const canvas = canvasOf(translucent(80, 60));
    const sources = {
      img: await loadImage(canvas.toDataURL()),
      svg: await loadImage(`data:image/svg+xml,${encodeURIComponent(SVG)}`),
      bitmap: await createImageBitmap(canvas),
      offscreen: contextWith(createOffscreen, scene(80, 60)).canvas,
      video: await loadVideo('plain'),
      ...(typeof VideoFrame !== 'undefined' && {
        frame: new VideoFrame(canvasOf(scene(80, 60)), { timestamp: 0 }),
      }),
    };
    for (const [name, source] of Object.entries(sources)) {
      const context = blank();
      drawBlurred(context, source, { x: 20, y: 10, width: 80, height: 60, sigma: 4 });
      expectShows(
        context,
        exactBlur(createElement, (sharp) => sharp.drawImage(source, 20, 10, 80, 60), 4),
        name,
      );
    }
    sources.frame?.close();
  });

  it('draws an img at its natural size, whatever its attributes say', async () => {
    const image = Object.assign(await loadImage(canvasOf(scene(80, 60)).toDataURL()), {
      width: 9,
      height: 9,
    });
    const context = blank();
    drawBlurred(context, image, { sigma: 3 });
    expectShows(
      context,
      exactBlur(createElement, (sharp) => sharp.drawImage(image, 0, 0), 3),
    );
  });

  it("agrees with the browser's own filter", function () {
    if (!('filter' in CanvasRenderingContext2D.prototype)) this.skip();
    const source = canvasOf(landscape(40, 30));
    const [ours, native] = [0, 1].map(() => {
      const context = contextWith(createElement, scene(WIDTH, HEIGHT));
      context.rect(0, 0, 90, HEIGHT);
      context.clip();
      context.setTransform(2, 0.3, -0.3, 2, 20, 5);
      return Object.assign(context, {
        globalAlpha: 0.8,
        shadowColor: '#00f',
        shadowOffsetY: 12,
        shadowBlur: 4,
      });
    });
    drawBlurred(ours, source, { x: 3, y: 2, sigma: 6 });
    native.filter = 'blur(6px)';
    native.drawImage(source, 3, 2);
    // Browsers approximate the Gaussian with three boxes, so only the RMS is close.
    const { rms } = measureError(pixelsOn(ours.canvas), asReference(pixelsOn(native.canvas)));
    expect(rms).to.be.below(2);
  });

  it('keeps the colours of a Display P3 canvas', function () {
    const [source, context] = [0, 1].map(() =>
      createElement(60, 60).getContext('2d', { colorSpace: 'display-p3' }),
    );
    if (context.getImageData(0, 0, 1, 1).colorSpace !== 'display-p3') this.skip();
    source.fillStyle = 'color(display-p3 0 1 0)';
    source.fillRect(0, 0, 60, 60);
    drawBlurred(context, source.canvas, { sigma: 2 });
    expect([...context.getImageData(30, 30, 1, 1).data]).to.deep.equal([0, 255, 0, 255]);
  });

  it('runs in a worker', async () => {
    const source = canvasOf(scene(60, 40));
    const worker = new Worker(new URL('./draw-worker.ts', import.meta.url), { type: 'module' });
    const bitmap = await createImageBitmap(source);
    worker.postMessage({ bitmap, width: WIDTH, height: HEIGHT, options: { x: 30, y: 20, sigma: 5 } });
    const { data } = await new Promise<MessageEvent>((onmessage, onerror) =>
      Object.assign(worker, { onmessage, onerror }),
    );
    worker.terminate();
    expectShows(
      contextWith(createElement, data),
      exactBlur(createElement, (sharp) => sharp.drawImage(source, 30, 20), 5),
    );
  });

  it('names what is wrong with a source, leaves the canvas as it was, and works afterwards', async () => {
    const backdrop = scene(WIDTH, HEIGHT);
    const context = contextWith(createElement, backdrop);
    const broken = Object.assign(new Image(), { src: 'data:image/png,nonsense' });
    await broken.decode().catch(() => {});
    const closed = await createImageBitmap(context.canvas);
    closed.close();
    const refuses = (source, code, message) =>
      expectBlurError(() => drawBlurred(context, source), code, message);
    const loading = Object.assign(new Image(), { src: `${IMAGE_PATH}?uncached` });
    await refuses(loading, 'invalid-source', /has not loaded yet.*load event/);
    await refuses(new Image(), 'invalid-source', /has not loaded.*no src/);
    await refuses(broken, 'invalid-source', /damaged/);
    await refuses(document.createElement('video'), 'invalid-source', /video has not loaded.*loadeddata/);
    await refuses(closed, 'invalid-source', /closed ImageBitmap/);
    await refuses(createElement(0, 9), 'invalid-source', /empty/);
    await refuses(new Blob(['x']), 'invalid-source', /must be an img/);
    await refuses(await foreignImage(), 'tainted-source', /another origin/);
    expectSameBytes(pixelsOn(context.canvas).data, backdrop.data, 'the canvas');

    await loading.decode();
    context.clearRect(0, 0, WIDTH, HEIGHT);
    const { naturalWidth, naturalHeight } = loading;
    drawBlurred(context, loading, { x: -naturalWidth >> 1, y: -naturalHeight >> 1 });
    const draw = (sharp) => sharp.drawImage(loading, -naturalWidth >> 1, -naturalHeight >> 1);
    expectShows(context, exactBlur(createElement, draw, 6));
  });
});
