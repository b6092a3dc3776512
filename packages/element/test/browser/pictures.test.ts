import '@gpu-blur/element';
import { expectBlurOf, grey, paint, scene, stripes, VARYING } from '@gpu-blur/testing';
import {
  blobOf,
  canvasOf,
  countGlCalls,
  videoAddress,
  patch,
  pixelsOf,
  sharedImages,
  until,
} from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  blurOf,
  command,
  browser,
  errors,
  events,
  eventually,
  expectShows,
  idle,
  idleAndStaySo,
  mount,
  next,
  painted,
  shot,
  stage,
  step,
  urlOf,
} from './page.js';

describe('images', () => {
  it('in a link or a figure take the GPU', async () => {
    for (const [open, close] of [
      ['<a href="#x">', '</a>'],
      ['<figure><a><picture>', '</picture></a></figure>'],
    ]) {
      const element = await painted(
        `<gpu-blur>${open}<img src="${urlOf(scene(160, 120))}">${close}</gpu-blur>`,
      );
      expect(element.backend).to.equal('webgl2');
      await expectShows(element.querySelector('img'), scene(160, 120), {});
    }
  });

  it('from srcset are as exact as from src', async () => {
    const source = scene(640, 480);
    const element = await painted(`<gpu-blur sigma="2"><img srcset="${urlOf(source)} 4x"></gpu-blur>`);
    const fromSet = await shot(element);
    const fromSrc = await shot(
      await painted(`<gpu-blur sigma="2"><img src="${urlOf(source)}" width="160"></gpu-blur>`),
    );
    expect(fromSet.data.every((value, index) => value === fromSrc.data[index])).to.equal(true);
    expectBlurOf(fromSet, source, { sigma: 8, resize: { width: 160, height: 120 } }, { max: 2.5, rms: 0.75 });
  });

  it('keep every edge mode when they are cropped, shrunk or enlarged', async () => {
    for (const factor of [0.5, 1, 1.7]) {
      const source = paint(300 * factor, 100 * factor, (x, y) =>
        grey(x >= 100 * factor && x < 150 * factor && y < 80 * factor ? 0 : 255),
      );
      const visible = paint(100, 100, (x, y) => grey(x < 50 && y < 80 ? 0 : 255));
      const element = await painted(
        `<gpu-blur sigma="16"><img src="${urlOf(source)}" style="width: 100px; height: 100px; object-fit: cover"></gpu-blur>`,
      );
      for (const edge of ['mirror', 'clamp', 'repeat']) {
        element.edge = edge;
        await element.redraw();
        await expectShows(element, visible, { sigma: 16, edge });
      }
    }
  });

  it('that are large and turned come out upright (long)', async function () {
    const addresses = await sharedImages('exif');
    // The expected picture is shrunk by the browser, and WebKit aliases when it does that.
    if (!addresses || browser === 'webkit') this.skip();
    for (const address of addresses) {
      const element = await painted(
        `<gpu-blur sigma="10"><img src="${address}" width="180" height="120"></gpu-blur>`,
      );
      const small = pixelsOf(
        await createImageBitmap(element.firstChild, {
          resizeWidth: 180,
          resizeHeight: 120,
          resizeQuality: 'high',
        }),
      );
      await expectShows(element, small, { sigma: 10 }, { max: 4, rms: 1.5 });
    }
  });

  it('of SVG keep their proportions in a box of another shape', async () => {
    const svg = (rule) =>
      `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" viewBox="0 0 4 4" ${rule}><path d="M0 0h2v4H0z"/><path d="M2 0h2v4H2z" fill="#fff"/></svg>`)}`;
    const picked = async (address) => URL.createObjectURL(await (await fetch(address)).blob());
    for (const [rule, x, width, addressOf = String] of [
      ['', 40, 80],
      ['', 40, 80, picked],
      ['preserveAspectRatio="xMaxYMid"', 80, 80],
      ['preserveAspectRatio="none"', 0, 160],
    ]) {
      await painted(
        `<gpu-blur sigma="3"><img src="${await addressOf(svg(rule))}" width="160" height="80"></gpu-blur>`,
      );
      // WebKit gives the empty margins as a part of the picture, so there its sides fade into them.
      const margin = browser === 'webkit' ? 12 : 0;
      await expectShows(
        { x: x + margin, y: 0, width: width - 2 * margin, height: 80 },
        step(width - 2 * margin, 80),
        { sigma: 3 },
      );
    }
  });

  for (const type of ['gif', 'webp']) {
    it(`of animated ${type} keep moving`, async () => {
      const file = await (await fetch(`/tooling/testing/videos/blink.${type}`)).blob();
      const address = await new Promise((done) =>
        Object.assign(new FileReader(), { onload: ({ target }) => done(target.result) }).readAsDataURL(file),
      );
      const untyped = URL.createObjectURL(new Blob([file]));
      const misnamed = address.replace(`image/${type}`, 'image/png');
      const revoked = URL.createObjectURL(file);
      const images = [
        ...[address, misnamed, URL.createObjectURL(file), untyped].map((src) => `src="${src}"`),
        `src="/cached/blink.${type}"`,
        `src="/tooling/testing/videos/blink.${type}"`,
        `src="${await command('other-origin')}/cors/blink.${type}" crossorigin`,
        `src="${revoked}" onload="window.URL.revokeObjectURL(src)"`,
      ];
      for (const attributes of images) {
        await painted(`<gpu-blur sigma="2"><img ${attributes}></gpu-blur>`);
        const seen = new Set();
        await until(
          async () => seen.add((await shot({ x: 16, y: 16, width: 1, height: 1 })).data[0] > 128).size === 2,
        );
      }
    });
  }

  it('follow the size of their box before any script has run, as a printer needs', async () => {
    const element = await painted(
      `<div style="width: 300px"><gpu-blur><img src="${urlOf(step())}" style="width: 50%"></gpu-blur></div>`,
    );
    element.parentNode.style.width = '700px';
    const widths = [element.firstChild, element.shadowRoot.getElementById('window')].map(
      (each) => each.getBoundingClientRect().width,
    );
    expect(widths).to.deep.equal([350, 350]);
  });
});

describe('work', () => {
  it('a large photo is not downloaded twice', async () => {
    const address = `/cached/large.png?${Math.random()}`;
    const element = await painted(
      `<gpu-blur sigma="12"><img src="${address}" width="240" height="180"></gpu-blur>`,
    );
    element.sigma = 1;
    const blurAt = (sigma) => blurOf(step(240, 180), { sigma }, { max: 4, rms: 1 });
    await eventually(element, blurAt(1), blurAt(12));
    expect([await (await fetch(address.replace('cached', 'downloads'))).text(), errors()]).to.deep.equal([
      '1',
      [],
    ]);
  });

  it('nor is a WebP that the server has chosen by the Accept header', async function () {
    // Its header differs from port to port.
    if (browser === 'webkit') this.skip();
    const address = `/cached/blink.webp?negotiated=${Math.random()}`;
    const element = await painted(`<gpu-blur><img src="${address}"></gpu-blur>`);
    expect([
      await (await fetch(address.replace('cached', 'downloads'))).text(),
      element.backend,
    ]).to.deep.equal(['1', 'css']);
  });

  it('two live elements of different sizes resize no canvas once running', async () => {
    mount('<gpu-blur live></gpu-blur><gpu-blur live sigma="2"></gpu-blur>');
    [canvasOf(scene(90, 200)), canvasOf(scene(300, 70))].forEach((canvas, index) =>
      stage.children[index].append(canvas),
    );
    await until(() => [...stage.children].every(({ backend }) => backend === 'webgl2') && events.length > 12);
    let resizes = 0;
    const undo = [HTMLCanvasElement, OffscreenCanvas].flatMap(({ prototype }) =>
      ['width', 'height'].map((name) => {
        const original = Object.getOwnPropertyDescriptor(prototype, name);
        Object.defineProperty(prototype, name, {
          ...original,
          set(value) {
            resizes++;
            original.set.call(this, value);
          },
        });
        return () => Object.defineProperty(prototype, name, original);
      }),
    );
    events.length = 0;
    await until(() => events.length > 20).finally(() => undo.forEach((restore) => restore()));
    // The shared canvas may shrink once, from the size that an earlier picture left it.
    expect(resizes).to.be.at.most(3);
  });

  it('a picture is right after the page has shown live elements', async () => {
    mount('<gpu-blur live></gpu-blur><gpu-blur live sigma="2"></gpu-blur>');
    const pictures = [scene(90, 200), scene(300, 70)];
    pictures.forEach((picture, index) => stage.children[index].append(canvasOf(picture)));
    await until(() => [...stage.children].every(({ backend }) => backend === 'webgl2') && events.length > 30);
    const element = await painted(`<gpu-blur sigma="9"><img src="${urlOf(scene(160, 120))}"></gpu-blur>`);
    await expectShows(element, scene(160, 120), { sigma: 9 });
  });

  it('a sigma change uploads no map again', async () => {
    const element = await painted(`<gpu-blur sigma="9"><img src="${urlOf(scene(160, 120))}"></gpu-blur>`);
    const maps = { sigmaMap: stripes(20, 20, 10), mask: step(8, 8) };
    Object.assign(element, { ...maps, mask: URL.createObjectURL(await blobOf(maps.mask)) });
    await eventually(
      element,
      blurOf(scene(160, 120), { sigma: 9, ...maps }, VARYING),
      blurOf(scene(160, 120), { sigma: 9 }),
    );
    const counts = await countGlCalls(
      ['texSubImage2D', 'texImage2D'],
      () => ((element.sigma = 10), next(element)),
    );
    expect(counts).to.deep.equal({ texSubImage2D: 0, texImage2D: 0 });
  });

  it('nothing polls while nothing moves, and a playing video reads no styles', async () => {
    const picture = `<img id="behind" src="${urlOf(scene(160, 120))}">`;
    mount(`${picture}<gpu-blur backdrop="behind" style="position: absolute; left: 9px; top: 9px; width: 50px; height: 50px"></gpu-blur>
      <gpu-blur><video muted preload="auto" src="${videoAddress('wipe')}"></video></gpu-blur>`);
    await until(() => [...stage.querySelectorAll('gpu-blur')].every(({ backend }) => backend === 'webgl2'));
    await until(() => stage.querySelector('video').readyState === HTMLMediaElement.HAVE_ENOUGH_DATA);
    await idle();
    const countDuring = async (name, run) => {
      let count = 0;
      const restore = patch(globalThis, name, (original) => (count++, original()));
      await run().finally(restore);
      return count;
    };
    expect(await countDuring('requestAnimationFrame', idleAndStaySo)).to.equal(0);
    await stage.querySelector('video').play();
    const somePaints = () => ((events.length = 0), until(() => events.length > 3));
    await somePaints();
    expect(await countDuring('getComputedStyle', somePaints)).to.equal(0);
  });

  it('frosted glass follows a backdrop that moves with no event', async () => {
    const element =
      await painted(`<div></div><img id="behind" src="${urlOf(scene(160, 120))}" style="display: block">
      <gpu-blur backdrop="behind" style="position: absolute; left: 9px; top: 40px; width: 50px; height: 50px"></gpu-blur>`);
    await idle();
    stage.firstChild.style.height = '17px';
    await until(() => element.shadowRoot.getElementById('window').getBoundingClientRect().y === 17);
  });

  it('a picture stays under its cover while the page flies past, and is painted when that stops', async () => {
    await painted(`<gpu-blur><img src="${urlOf(step())}"></gpu-blur>`);
    const room = document.body.appendChild(
      Object.assign(document.createElement('div'), { style: 'height: 9000px' }),
    );
    let isFlying = true;
    const fly = () => isFlying && (scrollTo(0, scrollY ? 0 : 50), requestAnimationFrame(fly));
    requestAnimationFrame(fly);
    await next(document, 'scroll');
    const element = mount(
      `<gpu-blur style="position: fixed; top: 0"><img src="${urlOf(step())}"></gpu-blur>`,
    );
    await element.firstChild.decode();
    // Each scroll is a chance for the element to start a paint, and any that it has started gets to finish.
    for (let scrolls = 0; scrolls < 30; scrolls++) await next(document, 'scroll');
    await idle({ ignoreFrames: true });
    const meanwhile = element.backend;
    isFlying = false;
    await until(() => element.backend === 'webgl2');
    // WebKit's compositor scrolls by itself, and has to be back before the page gets shorter. A screenshot waits for it.
    scrollTo(0, 0);
    await idle();
    await shot(element);
    room.remove();
    expect(meanwhile).to.equal('css');
  });
});
