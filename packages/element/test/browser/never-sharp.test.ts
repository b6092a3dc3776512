import '@gpu-blur/element';
import { grey, paint, stripes } from '@gpu-blur/testing';
import { patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  anyBlur,
  anything,
  blank,
  blurOf,
  command,
  errors,
  eventually,
  expectBlurred,
  expectShows,
  idle,
  mount,
  newGate,
  painted,
  sharpness,
  shot,
  shutGate,
  stage,
  urlOf,
} from './page.js';

const image = stripes(160, 120, 40);
const img = `<img src="${urlOf(image)}">`;
const WHOLE = { x: 0, y: 0, width: 160, height: 120 };
const INSIDE = { x: 20, y: 20, width: 120, height: 80 };
const STRIPES =
  'width: 160px; height: 120px; background: repeating-linear-gradient(90deg, #000 0 20px, #fff 0 40px)';
const foreign = await command('other-origin');
const notSharp = (seen) => expect(sharpness(seen)).to.be.at.most(40);

describe('a value', () => {
  it('that is empty means the default', async () => {
    const given = {
      sigma: '2',
      method: 'box',
      edge: 'clamp',
      light: 'linear',
      passes: '2',
      radius: '1',
      ramp: 'linear-gradient(0, 1)',
      regions: 'circle()',
      'color-space': 'display-p3',
      cover: 'none',
      mask: 'data:,',
    };
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    for (const empty of ['', ' ']) {
      for (const [name, value] of Object.entries(given)) element.setAttribute(name, value);
      for (const name of Object.keys(given)) element.setAttribute(name, empty);
      await element.redraw();
      await expectShows(element, image, { sigma: 6 });
    }
    expect(errors()).to.deep.equal([]);
  });

  it('that is bad never uncovers', async () => {
    for (const attribute of [
      'sigma="0,5rem"',
      'sigma="0,5EM"',
      'cover="off"',
      'backdrop="FALSE"',
      'backdrop="undefined"',
      'backdrop="none"',
    ])
      await expectShows(await painted(`<gpu-blur ${attribute}>${img}</gpu-blur>`), image, { sigma: 6 });
    const element = Object.assign(stage.firstChild, { backdrop: undefined });
    element.backdrop = { current: null };
    await element.redraw();
    await expectShows(element, image, { sigma: 6 });
    expect(
      errors()
        .map(({ message }) => message)
        .join(),
    ).to.match(/"0\.5rem".*"0\.5em".*cover must be.*backdrop must be/);
  });
});

describe('the content stays under the blur', () => {
  it('whatever its z-index', async () => {
    const raised = 'position: relative; z-index: 5';
    for (const content of [
      `<div style="${STRIPES}; ${raised}"></div>`,
      `<span style="display: inline-block; ${STRIPES}; ${raised}"></span>`,
      `<a style="${raised}"><img src="${foreign}/plain.svg" style="${raised}"></a>`,
    ]) {
      await painted(`<gpu-blur regions="inset(0)">${content}</gpu-blur>`);
      await idle();
      await expectBlurred(INSIDE, true);
    }
  });

  for (const size of ['', 'width="100%" height="100%"', 'width="160"', 'viewBox="0 0 160 120"']) {
    it(`if it is a transparent SVG with ${size || 'no size'}`, async () => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect x="37.5%" width="25%" height="100%"/></svg>`;
      const element = await painted(
        `<gpu-blur><img src="data:image/svg+xml,${encodeURIComponent(svg)}" width="160" height="120"></gpu-blur>`,
      );
      await expectShows(
        element,
        paint(160, 120, (x) => grey(x >= 60 && x < 100 ? 0 : 255)),
        {},
      );
    });
  }

  it('while a video waits for a poster that is to be sharp', async () => {
    const gate = newGate();
    const open = await shutGate(gate);
    const element = await painted(
      `<gpu-blur><video poster="${urlOf(image)}" width="160" height="120"></video></gpu-blur>`,
    );
    element.sigma = 0;
    element.firstChild.poster = `/cached/stripes.png?period=20&gate=${gate}`;
    notSharp(await shot(INSIDE).finally(open));
    await eventually(WHOLE, blurOf(stripes(160, 120, 20), { sigma: 0 }), anything);
  });

  it('while the browser goes on showing an image whose successor is to be sharp', async () => {
    for (const old of [`${foreign}/plain.svg`, urlOf(image)]) {
      const gate = newGate();
      const open = await shutGate(gate);
      const element = await painted(`<gpu-blur><img src="${old}" width="160" height="120"></gpu-blur>`);
      element.sigma = 0;
      element.firstChild.src = `/cached/stripes.png?period=20&gate=${gate}`;
      await idle();
      notSharp(await shot(INSIDE).finally(open));
      await eventually(WHOLE, blurOf(stripes(160, 120, 20), { sigma: 0 }), anything);
    }
  });

  it('in the very frame in which a shape is cleared, or sigma rises along one axis', async () => {
    for (const [before, after] of [
      ['regions="circle(5px)"', { regions: null }],
      ['sigma="0 12"', { sigma: 12 }],
    ]) {
      const element = await painted(`<gpu-blur ${before}>${img}</gpu-blur>`);
      // With no more frames for the element, a screenshot shows what it has done before the first.
      const held = [];
      const restore = patch(window, 'requestAnimationFrame', (original, [callback]) =>
        callback.length ? original() : held.push(callback),
      );
      Object.assign(element, after);
      await element.updateComplete;
      restore();
      notSharp(await shot(INSIDE).finally(() => held.forEach(requestAnimationFrame)));
      expect(held).to.have.length(1);
    }
  });

  it('on a scroll timeline in the HTML of the page', async function () {
    if (!CSS.supports('animation-timeline', 'scroll()')) this.skip();
    const srcdoc = `<script type="module" src="/standalone.js"></script><body style="margin: 0; height: 1300px">
      <style>@keyframes rise { from { --gpu-blur-sigma: 0px } to { --gpu-blur-sigma: 20px } }
      gpu-blur { position: fixed; animation: rise linear both; animation-timeline: scroll() }</style><gpu-blur>${img}</gpu-blur>`;
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc,
      style: 'border: 0; height: 300px',
    });
    stage.append(frame);
    await until(() => frame.contentDocument.querySelector('gpu-blur')?.backend === 'webgl2');
    for (const top of [500, 1000, 0, 300]) {
      await idle();
      frame.contentWindow.scrollTo(0, top);
      await eventually(WHOLE, blurOf(image, { sigma: top / 50 }), anything);
    }
  });

  it('on a scroll timeline, also where the browser starts no transition for it', async function () {
    if (!CSS.supports('animation-timeline', 'scroll()')) this.skip();
    mount(`<div style="height: 200px; width: 200px; overflow: hidden">
      <style>@keyframes rise { from { --gpu-blur-sigma: 0px } to { --gpu-blur-sigma: 20px } }</style>
      <div style="height: 1200px"><gpu-blur style="position: sticky; top: 0; vertical-align: top;
        animation: rise linear both; animation-timeline: scroll()">${img}</gpu-blur></div></div>`);
    await idle();
    stage.querySelector('gpu-blur').shadowRoot.getElementById('sentinel').style.transition = 'none';
    for (const top of [500, 0, 300]) {
      await idle();
      stage.firstElementChild.scrollTop = top;
      await eventually(WHOLE, blurOf(image, { sigma: top / 50 }), anything);
    }
  });
});

it('a video is locked again after a morph, and its clone is not locked at sigma 0', async () => {
  const element = await painted(
    `<gpu-blur><video muted preload="auto" disableremoteplayback src="/tooling/testing/videos/red.webm"></video></gpu-blur>`,
  );
  const locks = ({ firstChild }) =>
    ['disablepictureinpicture', 'disableremoteplayback'].map((name) => firstChild.hasAttribute(name));
  element.firstChild.removeAttribute('disablepictureinpicture');
  await idle();
  expect(locks(element)).to.deep.equal([true, true]);
  const clone = stage.appendChild(Object.assign(element.cloneNode(true), { sigma: 0 }));
  await idle();
  expect(locks(clone)).to.deep.equal([false, true]);
});

describe('until its first paint, an image', () => {
  /** Its mask never arrives, so it goes on waiting. */
  async function waiting(attributes) {
    const gate = newGate();
    gates.push(await shutGate(gate));
    const element = mount(
      `<gpu-blur mask="${foreign}/cors.svg?gate=${gate}" ${attributes}>${img}</gpu-blur>`,
    );
    await element.firstChild.decode();
    await element.redraw();
    return element;
  }
  const gates = [];
  afterEach(() => Promise.all(gates.splice(0).map((open) => open())));
  const BELOW = { x: 0, y: 121, width: 160, height: 4 };

  it('is covered within its box, unless it may spill', async () => {
    await waiting('');
    anyBlur(await shot(INSIDE));
    blank(await shot(BELOW));
    await waiting('spill');
    anyBlur(await shot(BELOW));
  });

  it('shows itself with cover="none", but is still blurred where CSS has to do it', async () => {
    await expectShows(await waiting('cover="none"'), image, { sigma: 0 });
    await expectShows(await painted(`<gpu-blur cover="none">${img}</gpu-blur>`), image, { sigma: 6 });
    for (const content of [`<img src="${foreign}/plain.svg">`, `<div style="${STRIPES}"></div>`]) {
      await painted(`<gpu-blur cover="none">${content}</gpu-blur>`);
      await expectBlurred(INSIDE);
    }
  });
});
