import '@gpu-blur/element';
import { paint, grey, scene, stripes, VARYING } from '@gpu-blur/testing';
import {
  blobOf,
  canvasOf,
  denyWebgl,
  loseContexts,
  patch,
  shownPixels,
  until,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  anyBlur,
  blank,
  blurOf,
  command,
  browser,
  errors,
  eventually,
  expectBlurred,
  expectShows,
  idle,
  mount,
  next,
  painted,
  stage,
  step,
  urlOf,
  warnings,
} from './page.js';

const contexts = watchContexts();
const picture = scene(160, 120);
const img = `<img src="${urlOf(picture)}">`;
// The default buffer holds 250 files, and each module is one.
performance.setResourceTimingBufferSize(2000);
const cpuIsLoaded = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('/packages/cpu/'));

describe('the sharp picture never shows', () => {
  const sharp = urlOf(stripes(160, 120, 40));

  /** On every frame, either CSS blurs the picture, or its pixels are hidden behind a canvas. */
  function guard(element) {
    const state = { exposed: 0, checked: 0, running: true };
    const check = () => {
      if (!state.running) return;
      const [own, around] = [element.firstChild, element.shadowRoot.querySelector('slot').parentNode].map(
        (each) => getComputedStyle(each),
      );
      const isBlurred = [own, around].some(({ filter }) => parseFloat(filter.slice(5)) >= 6);
      if (!isBlurred && !(parseFloat(own.objectPosition) < -50_000)) state.exposed++;
      state.checked++;
      requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
    return state;
  }

  it('from the upgrade on, through an error, a swap, other content and a lost context', async () => {
    const element = mount(`<gpu-blur><img src="${sharp}" width="160" height="120"></gpu-blur>`);
    const state = guard(element);
    await expectBlurred(element);
    element.firstChild.src = 'data:image/png,broken';
    expect((await next(element, 'blur-error')).detail.code).to.equal('invalid-source');
    for (const change of [
      () => next(Object.assign(element.firstChild, { src: sharp }), 'load'),
      () => element.append('and a caption'),
      () => element.lastChild.remove(),
      () => (loseContexts(contexts), (element.sigma = 7)),
    ]) {
      await change();
      await expectBlurred({ x: 0, y: 0, width: 150, height: 100 });
    }
    await until(() => element.backend === 'webgl2');
    await eventually(element, blurOf(stripes(160, 120, 40), { sigma: 7 }), anyBlur);
    state.running = false;
    expect([state.exposed, state.checked > 5]).to.deep.equal([0, true]);
  });

  it('when sigma rises while the element is off screen, or while a new source loads', async () => {
    const element = await painted(
      `<gpu-blur sigma="0"><img src="${sharp}"></gpu-blur><div style="height: 4000px"></div>`,
    );
    scrollTo(0, 3000);
    await idle();
    element.sigma = 8;
    await idle();
    expect(getComputedStyle(element.firstChild).filter).to.equal('blur(8px)');

    const waiting = await painted(`<gpu-blur sigma="0"><img src="${sharp}"></gpu-blur>`);
    scrollTo(0, 0);
    Object.defineProperty(waiting.firstChild, 'complete', { value: false });
    waiting.sigma = 8;
    await idle();
    await expectBlurred(waiting);
  });

  it('before the script has loaded, nor under a strict content security policy', async () => {
    stage.innerHTML = '<iframe src="/strict.page" style="border: 0; width: 400px; height: 300px"></iframe>';
    const frame = stage.firstChild;
    await next(frame, 'load');
    const page = frame.contentDocument;
    const violations = [];
    page.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      violations.push(violatedDirective),
    );
    const element = page.body.appendChild(page.createElement('gpu-blur'));
    const image = element.appendChild(
      Object.assign(page.createElement('img'), { src: URL.createObjectURL(await blobOf(picture)) }),
    );
    image.style.display = 'block';
    await image.decode();
    await expectBlurred(image);
    image.style.cssText = 'position: absolute; inset: 0; width: 100%; height: 100%';
    expect([image.width, image.height]).to.deep.equal([400, 300]);
    image.style.cssText = 'display: block';

    const policy = frame.contentWindow.trustedTypes?.createPolicy('test', { createScriptURL: (url) => url });
    page.head.append(
      Object.assign(page.createElement('script'), {
        type: 'module',
        src: policy?.createScriptURL('/standalone.js') ?? '/standalone.js',
      }),
    );
    await next(element);
    await expectShows(image, picture, {});
    expect([element.backend, violations]).to.deep.equal(['webgl2', []]);
  });
});

describe('failures', () => {
  it('a cross-origin image gets CSS blur and an error that says how to fix it', async () => {
    const origin = await command('other-origin');
    const element = await painted(`<gpu-blur><img src="${origin}/plain.svg"></gpu-blur>`);
    expect(element.backend).to.equal('css');
    expect(errors().map(({ code }) => code)).to.deep.equal(['tainted-source']);
    expect(warnings[0]).to.match(/crossorigin.*Access-Control-Allow-Origin/);
    await expectBlurred(element);
    element.replaceChildren();
    Object.assign(element, { src: `${origin}/cors.svg`, crossOrigin: 'anonymous' });
    await until(() => element.backend === 'webgl2');
    await expectShows(element, step(), {});
  });

  it("a video's upload that fails once is made again, with no error", async function () {
    // Firefox uploads a drawn copy.
    if (navigator.userAgent.includes('Firefox')) this.skip();
    const element = await painted(
      '<gpu-blur><video src="/tooling/testing/videos/red.webm" muted preload="auto"></video></gpu-blur>',
    );
    await until(() => element.firstChild.readyState === HTMLMediaElement.HAVE_ENOUGH_DATA);
    await idle();
    let uploads = 0;
    const restore = patch(WebGL2RenderingContext.prototype, 'texImage2D', (original, args) =>
      args.at(-1) !== element.firstChild || uploads++ ? original() : undefined,
    );
    element.redraw();
    await until(() => uploads > 1 && element.backend === 'webgl2').finally(restore);
    await idle();
    expect([element.backend, errors()]).to.deep.equal(['webgl2', []]);
  });

  it('a paused video whose frame comes transparent in WebKit is read once more, and no more', async function () {
    if (browser !== 'webkit') this.skip();
    const element = await painted(
      '<gpu-blur><video src="/tooling/testing/videos/red.webm" muted preload="auto"></video></gpu-blur>',
    );
    const video = element.firstChild;
    await until(() => element.firstChild.readyState === HTMLMediaElement.HAVE_ENOUGH_DATA);
    await idle();
    let uploads = 0;
    let emptyUploads = 1;
    const transparent = new Uint8Array(4 * 160 * 90);
    const restore = patch(WebGL2RenderingContext.prototype, 'texImage2D', (original, args, gl) =>
      args.at(-1) !== video || uploads++ >= emptyUploads
        ? original()
        : gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 160, 90, 0, gl.RGBA, gl.UNSIGNED_BYTE, transparent),
    );
    try {
      await element.redraw();
      await eventually(element, blurOf(shownPixels(video), {}), blank);
      // A video may really be transparent.
      [uploads, emptyUploads] = [0, Infinity];
      await element.redraw();
      await until(() => uploads > 1);
      await idle();
    } finally {
      restore();
    }
    expect([uploads, element.backend, errors()]).to.deep.equal([2, 'webgl2', []]);
  });

  it('an upload that fails, after others have worked, is an error and brings the cover back', async () => {
    const element = await painted('<gpu-blur><canvas width="160" height="120"></canvas></gpu-blur>');
    element.firstChild.getContext('2d').putImageData(new ImageData(step().data, 160), 0, 0);
    const restore = patch(WebGL2RenderingContext.prototype, 'texSubImage2D', () => {});
    const failed = next(element, 'blur-error');
    await element.redraw().finally(restore);
    expect((await failed).detail.message).to.match(/upload/);
    await expectBlurred({ x: 40, y: 40, width: 80, height: 40 });
    await element.redraw();
    await expectShows(element, step(), {});
  });

  it('has not loaded the CPU back end so far', () => expect(cpuIsLoaded()).to.equal(false));

  it('without WebGL2 or WebAssembly, CSS blurs', async () => {
    loseContexts(contexts);
    denyWebgl();
    const restore = patch(WebAssembly, 'Module', () => {
      throw new WebAssembly.CompileError('Refused');
    });
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`).finally(restore);
    expect([element.backend, errors()[0].code]).to.deep.equal(['css', 'wasm-unavailable']);
    await expectBlurred(element);
  });

  it('without WebGL2, the CPU gives the same picture', async () => {
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    expect([element.backend, errors(), cpuIsLoaded()]).to.deep.equal(['cpu', [], true]);
    await expectShows(element, picture, {});
    const options = {
      sigma: 9,
      ramp: 'linear-gradient(0, 1)',
      mask: paint(16, 12, (x) => grey(x < 5 ? 255 : 0)),
    };
    Object.assign(element, options);
    await next(element);
    await expectShows(element, picture, options, VARYING);
    await painted(`<gpu-blur><img src="${await command('other-origin')}/plain.svg"></gpu-blur>`);
    expect(errors()[0].code).to.equal('tainted-source');
  });

  it('without WebGL2, a worker blurs, and a live picture does not ask for a context on each frame', async () => {
    let [asked, posted] = [0, 0];
    const undo = [
      patch(
        OffscreenCanvas.prototype,
        'getContext',
        (original, [type]) => ((asked += type === 'webgl2'), original()),
      ),
      patch(Worker.prototype, 'postMessage', (original) => (posted++, original())),
    ];
    mount('<gpu-blur live></gpu-blur>').append(canvasOf(step(40, 40)));
    await until(() => posted > 10).finally(() => undo.forEach((restore) => restore()));
    expect(asked).to.be.at.most(1);
  });
});
