import '@gpu-blur/element';
import { flat, grey, scene, stripes, VARYING } from '@gpu-blur/testing';
import { canvasOf, patch, until, videoAddress } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  addFrame,
  addSplitPage,
  anyBlur,
  anything,
  blurOf,
  browser,
  errors,
  events,
  eventually,
  expectBlurred,
  expectShows,
  idle,
  mount,
  newGate,
  next,
  painted,
  sameAs,
  shot,
  shots,
  shutGate,
  stage,
  step,
  urlOf,
} from './page.js';

const WHOLE = { x: 0, y: 0, width: 160, height: 120 };
const CENTRE = { x: 70, y: 50, width: 8, height: 8 };
const img = `<img src="${urlOf(step())}">`;
const svgAddress = (attributes, body) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`)}`;
const redAt = async (where) => (await shot(where)).data[0];

describe('nothing freezes', () => {
  it('when a live canvas is redrawn, or each paint asks for another', async () => {
    const element = mount('<gpu-blur live></gpu-blur>');
    element.append(canvasOf(step()));
    await next(element);
    await element.redraw();
    element.live = false;
    const again = () => element.redraw();
    element.addEventListener('blur-render', again);
    again();
    await shot(element).finally(() => element.removeEventListener('blur-render', again));
    await expectShows(element, step(), {});
  });

  it('when the first ramp follows a redraw', async () => {
    const { document: page } = await addSplitPage(newGate());
    page.body.innerHTML = `<gpu-blur>${img}</gpu-blur>`;
    const element = page.body.firstChild;
    const redrawn = element.redraw();
    element.ramp = 'linear-gradient(0, 1)';
    await redrawn;
    await eventually(WHOLE, blurOf(step(), { ramp: element.ramp }, VARYING), anything);
  });

  it('when each frame brings another image', async () => {
    const frames = Array.from({ length: 40 }, (_, index) =>
      Object.assign(new Image(), { src: `/cached/stripes.png?period=${20 + 2 * index}` }),
    );
    await Promise.all(frames.map((frame) => frame.decode()));
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    events.length = 0;
    for (const { src } of frames) {
      await new Promise(requestAnimationFrame);
      element.firstChild.src = src;
    }
    expect(events.length).to.be.at.least(20);
    await eventually(element, blurOf(stripes(160, 120, 98), {}), anyBlur);
  });
});

describe('the previous source is gone at once', () => {
  const black = `<img src="${urlOf(flat(160, 120, grey(0)))}" width="160" height="120" alt="">`;

  it('from a video that gets nothing to show', async () => {
    for (const recycle of [
      (video) => Object.assign(video, { preload: 'none', src: videoAddress('wipe') }),
      (video) => (video.srcObject = new MediaStream()),
      (video) => (video.removeAttribute('src'), video.load()),
    ]) {
      const element = await painted(
        `<gpu-blur><video muted preload="auto" width="160" height="120" src="/tooling/testing/videos/red.webm"></video></gpu-blur>`,
      );
      const isRed = ({ data }) => data[0] - data[1] > 100;
      await until(async () => isRed(await shot(CENTRE)));
      recycle(element.firstChild);
      await next(element.firstChild, 'emptied');
      expect(isRed(await shot(CENTRE)), String(recycle)).to.equal(false);
    }
  });

  it('from a recycled image, however long the new one takes to decode', async () => {
    const white = Object.assign(new Image(), { src: urlOf(flat(160, 120, grey(250))) });
    await white.decode();
    for (const recycle of [
      (image) => (image.src = white.src),
      (image) => (image.src = ''),
      (image) => image.removeAttribute('src'),
    ]) {
      const element = await painted(`<gpu-blur>${black}</gpu-blur>`);
      let resume;
      const paused = new Promise((wake) => (resume = wake));
      const restore = patch(globalThis, 'createImageBitmap', (original, [source]) =>
        source === element.firstChild ? paused.then(original) : original(),
      );
      recycle(element.firstChild);
      await element.firstChild.decode().catch(() => {});
      expect(await redAt(CENTRE).finally(restore).finally(resume), String(recycle)).to.be.at.least(249);
    }
  });
});

describe('the blur is of what the image shows', () => {
  for (const control of ['no-cache', 'max-age=3600']) {
    it(`after its ${control} file was fetched again`, async () => {
      const address = `/cached/webcam.png?control=${control}&${Math.random()}`;
      performance.clearResourceTimings();
      const image = Object.assign(new Image(160, 120), { src: address });
      await image.decode();
      await (await fetch(address, { cache: 'reload' })).blob();
      const element = mount('<gpu-blur></gpu-blur>');
      element.append(image);
      await next(element);
      await expectShows(element, step(), {}, { max: 4, rms: 1 });
    });
  }

  /** Away from the borders, where the routes differ, and a little loosely, since CSS blurs are not exact. */
  async function expectBlurOfUnwrapped(child) {
    mount(
      `<div style="width: 200px; height: 200px"><gpu-blur sigma="3">${child}</gpu-blur></div><div style="width: 200px; height: 200px">${child}</div>`,
    );
    const [wrapped, bare] = stage.querySelectorAll('img');
    await Promise.all([next(stage), bare.decode()]);
    bare.style.filter = 'blur(3px)';
    await idle();
    const [box, bareBox] = [wrapped, bare].map((each) => each.getBoundingClientRect());
    expect([box.width, box.height]).to.deep.equal([bareBox.width, bareBox.height]);
    const [seen, expected] = await shots(
      [box, bareBox].map(({ x, y, width, height }) => ({
        x: x + 12,
        y: y + 12,
        width: width - 24,
        height: height - 24,
      })),
    );
    sameAs(expected, 14)(seen);
  }

  for (const style of [
    'object-view-box: inset(10% 40% 30% 10%)',
    `content: url(${urlOf(stripes(160, 120, 40))})`,
    ...(CSS.supports('corner-shape', 'notch') ? ['corner-shape: notch; border-radius: 60px'] : []),
  ])
    it(`with ${style.split(':')[0]}`, () =>
      expectBlurOfUnwrapped(
        `<img src="${urlOf(scene(160, 120))}" width="160" height="120" style="${style}">`,
      ));

  it('with image-rendering', () =>
    expectBlurOfUnwrapped(
      `<img src="${urlOf(stripes(4, 3, 2))}" width="160" height="120" style="image-rendering: pixelated">`,
    ));

  it('with clip', async () => {
    await painted(
      `<gpu-blur><img src="${urlOf(step())}" style="position: absolute; clip: rect(0, 160px, 60px, 0)"></gpu-blur>`,
    );
    await expectShows({ ...WHOLE, height: 60 }, step(160, 60), {});
    await expectShows({ ...WHOLE, y: 60, height: 60 }, flat(160, 60, grey(255)), {});
  });

  it('when a class changes that, and when it is taken off', async () => {
    const element = await painted(
      `<style>.blocky { image-rendering: pixelated; width: 320px }</style><gpu-blur>${img}</gpu-blur>`,
    );
    for (const [className, backend] of [
      ['blocky', 'css'],
      ['', 'webgl2'],
    ]) {
      element.firstChild.className = className;
      await until(() => element.backend === backend);
    }
    await expectShows(element, step(), {});
  });

  const HALF = '<rect width="2" height="4"/><rect x="2" width="2" height="4" fill="#f80"/>';
  for (const [attributes, size] of [
    ['viewBox="0 0 4 3"', ''],
    ['viewBox="0 0 4 3"', 'style="display: block; margin: 0 20px"'],
    ['viewBox="0 0 4 4" width="160" height="80"', ''],
    ['viewBox="0 0 4 4" width="80" height="160"', 'width="160" height="120"'],
    ['viewBox="0 0 4 4"', 'width="160" height="120" style="object-fit: cover"'],
  ])
    it(`as an SVG with ${attributes} ${size}`, () =>
      expectBlurOfUnwrapped(`<img src="${svgAddress(attributes, HALF)}" ${size}>`));
});

describe('a file keeps moving', () => {
  async function expectMotion(src) {
    await painted(`<gpu-blur sigma="2"><img src="${src}" width="32" height="32"></gpu-blur>`);
    const seen = new Set();
    await until(async () => seen.add((await redAt({ x: 16, y: 16, width: 1, height: 1 })) > 128).size === 2);
  }

  it('if it is an SVG', async () => {
    const size = 'width="32" height="32"';
    await expectMotion(
      svgAddress(
        size,
        `<rect ${size}><animate attributeName="opacity" values="0;1" dur="1s" repeatCount="indefinite"/></rect>`,
      ),
    );
    await expectMotion(
      svgAddress(
        size,
        `<style>@keyframes in { from { opacity: 0 } } rect { animation: in 1s infinite }</style><rect ${size}/>`,
      ),
    );
  });

  it('if it is a long SVG, which takes the GPU only where nothing in it moves', async () => {
    const filler = `<!--${' '.repeat(200_000)}--><rect width="32" height="32">`;
    const addressOf = async (end) =>
      URL.createObjectURL(
        await (await fetch(svgAddress('width="32" height="32"', `${filler}${end}</rect>`))).blob(),
      );
    await expectMotion(
      await addressOf('<animate attributeName="opacity" values="0;1" dur="1s" repeatCount="indefinite"/>'),
    );
    expect((await painted(`<gpu-blur><img src="${await addressOf('')}"></gpu-blur>`)).backend).to.equal(
      'webgl2',
    );
  });

  it('if the server has chosen its format, under a name that tells nothing', async function () {
    // There, asking the cache may go to the network, so only a name is believed.
    if (browser === 'webkit') this.skip();
    await expectMotion(`/cached/photo?file=blink.webp&negotiated=${Math.random()}`);
  });

  it('if it is a GIF that plays once, and whose second frame comes late in the file', async () => {
    const bytes = new Uint8Array(await (await fetch('/cached/blink.gif')).arrayBuffer());
    const text = String.fromCharCode(...bytes);
    const loop = text.indexOf('!\xff\x0bNETSCAPE2.0');
    const comment = `!\xfe${`\xff${'-'.repeat(255)}`.repeat(300)}\0`;
    const src = `data:image/gif;base64,${btoa(text.slice(0, loop) + comment + text.slice(loop + 19))}`;
    const element = await painted(`<gpu-blur><img src="${src}"></gpu-blur>`);
    expect([element.backend, errors()]).to.deep.equal(['css', []]);
  });
});

describe('a WebGL canvas', () => {
  function webglCanvas(alpha) {
    const gl = Object.assign(document.createElement('canvas'), {
      id: 'scene',
      width: 160,
      height: 120,
    }).getContext('webgl2', { alpha });
    const draw = () => {
      gl.enable(gl.SCISSOR_TEST);
      for (const level of [0, 1]) {
        gl.scissor(80 * level, 0, 80, 120);
        gl.clearColor(level, level, level, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
      }
    };
    return { canvas: gl.canvas, draw };
  }
  const INSIDE = { x: 40, y: 40, width: 80, height: 40 };

  for (const alpha of [true, false]) {
    it(`with alpha ${alpha} is blurred while its loop runs, and after it has stopped`, async () => {
      const { canvas, draw } = webglCanvas(alpha);
      let isRunning = true;
      const loop = () => isRunning && (draw(), requestAnimationFrame(loop));
      loop();
      const element = mount('<gpu-blur live></gpu-blur>');
      element.append(canvas);
      await eventually(element, blurOf(step(), {}), anything);
      isRunning = false;
      await idle({ ignoreFrames: true });
      // WebKit may keep the last frame readable, which is as good.
      if (browser !== 'webkit') await until(() => element.backend === 'css');
      await expectBlurred(INSIDE);
      element.live = false;
      await idle();
      draw();
      await element.redraw();
      element.sigma = 9;
      await eventually(element, blurOf(step(), { sigma: 9 }), anyBlur);
      expect(errors()).to.deep.equal([]);
    });
  }

  it('that was drawn once is blurred behind glass', async () => {
    const { canvas, draw } = webglCanvas(true);
    stage.append(canvas);
    draw();
    await shot(canvas);
    stage.insertAdjacentHTML(
      'beforeend',
      '<gpu-blur backdrop="scene" style="position: absolute; inset: 0; width: 160px; height: 120px"></gpu-blur>',
    );
    await next(stage);
    await expectBlurred(INSIDE, true);
  });

  it('that was drawn once does not leave an image sharp as its sigma map', async () => {
    const element = await painted(`<gpu-blur sigma="12">${img}</gpu-blur>`);
    const { canvas, draw } = webglCanvas(true);
    stage.append(canvas);
    draw();
    await shot(canvas);
    element.sigmaMap = canvas;
    await element.redraw();
    await idle();
    // Here the map is white, and so is the sharp image, which would have no slope.
    await expectBlurred({ x: 84, y: 40, width: 30, height: 40 });

    // An empty map that is not on the page can be read, and means no blur.
    element.sigmaMap = document.createElement('canvas');
    await element.redraw();
    expect(element.backend).to.equal('webgl2');
  });

  it('can still be made of a canvas that was empty', async () => {
    const element = await painted('<gpu-blur><canvas></canvas></gpu-blur>');
    expect(element.firstChild.getContext('webgl2')).not.to.equal(null);
  });
});

it('is painted in another window while its first one gets no frames', async () => {
  const first = await addSplitPage(newGate());
  first.document.body.innerHTML = `<gpu-blur>${img}</gpu-blur>`;
  const element = first.document.body.firstChild;
  await next(element);
  const canvas = element.shadowRoot.querySelector('canvas');
  first.requestAnimationFrame = () => 0;
  Object.defineProperty(first.document, 'hidden', { value: true });
  first.frameElement.style.display = 'none';
  const second = await addFrame('border: 0; display: block');
  second.contentDocument.body.style.margin = '0';
  second.contentDocument.body.append(element);
  await eventually(WHOLE, blurOf(step(), {}), anything);
  // Chromium shows nothing on a canvas that it had put to sleep with its first window.
  expect(element.shadowRoot.querySelector('canvas')).not.to.equal(canvas);
});

describe('an error', () => {
  it('in loading code has its own name, and loses no shape', async () => {
    const gate = newGate();
    const open = await shutGate(gate);
    const { document: page } = await addSplitPage(gate);
    const regions = 'xywh(40px 0 80px 60px)';
    page.body.innerHTML = `<gpu-blur regions="${regions}">${img}</gpu-blur>`;
    const element = page.body.firstChild;
    expect((await next(element, 'blur-error')).detail.code).to.equal('load-failed');
    await expectBlurred({ x: 40, y: 70, width: 80, height: 30 });
    expect(element.regions).to.equal(regions);
    await open();
    await eventually(WHOLE, blurOf(step(), { regions }), anything);
  });

  it('that is fixed and then repeated is reported again', async () => {
    for (const [content, bad] of [
      ['Text', { spill: true }],
      [img, { spill: true }],
      ['Text', { backdrop: 'nowhere' }],
    ]) {
      const element = await painted(`<gpu-blur edge="clamp">${content}</gpu-blur>`);
      events.length = 0;
      for (const values of [bad, { spill: false, backdrop: null }, bad])
        await Object.assign(element, values).redraw();
      expect(errors(), content.slice(0, 4)).to.have.length(2);
    }
  });
});
