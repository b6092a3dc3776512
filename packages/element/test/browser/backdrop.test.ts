import '@gpu-blur/element';
import { measureError, referenceBlur } from '@gpu-blur/math';
import { until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  command,
  browser,
  errors,
  expectBlurred,
  idle,
  mount,
  next,
  painted,
  sharpness,
  shot as anyShot,
  stage,
  warnings,
} from './page.js';

const shot = (where) => anyShot(where, true);
const BOX = { x: 0, y: 0, width: 120, height: 160 };
const SIZE = 'width: 120px; height: 160px';
const text = `<div style="${SIZE}; overflow: hidden; font-size: 16px; line-height: 20px">${'The ferry leaves the harbour at dusk. '.repeat(9)}</div>`;
const glass = (attributes, style = '', children = '') =>
  `${text}<gpu-blur ${attributes} style="position: absolute; left: 0; top: 0; ${SIZE}; ${style}">${children}</gpu-blur>`;
const layersOf = (element) => [...element.shadowRoot.querySelectorAll('.layer')];

/** The limit on the RMS error that the manual states for each browser, with the test font. */
const BOUND = { chromium: 2.5, firefox: 6, webkit: 4 }[browser];

let sharp;
before(async () => {
  mount(text);
  sharp = await shot(BOX);
});

async function expectNear(options, bound = BOUND, source = sharp) {
  const { rms } = measureError(await shot(BOX), referenceBlur(source, options));
  // The alpha channel has no error, and should not thin out that of the others.
  const ofColours = rms * Math.sqrt(4 / 3);
  expect(ofColours, JSON.stringify(options)).to.be.at.most(bound);
}

describe('over live HTML', () => {
  it('a backdrop with no picture blurs what lies behind', async () => {
    for (const attribute of ['backdrop', 'backdrop="true"', 'backdrop="page"']) {
      const element = await painted(`<div id="page">${glass(`${attribute} sigma="5"`)}</div>`);
      expect([element.backend, errors(), warnings]).to.deep.equal(['css', [], []]);
      await expectNear({ sigma: 5 });
    }
    const element = stage.querySelector('gpu-blur');
    for (const [backdrop, blurs] of [
      ['', false],
      [true, true],
      [false, false],
    ]) {
      element.backdrop = backdrop;
      await idle();
      expect(sharpness(await shot(BOX)) < 40, String(backdrop)).to.equal(blurs);
    }
  });

  it('keeps its children sharp and working, its tint and its corners', async () => {
    for (const ramp of ['', 'ramp="linear-gradient(1, 0.5)"']) {
      const button = '<button style="position: absolute; left: 30px; top: 100px">HIHI</button>';
      const element = await painted(
        glass(`backdrop sigma="16" ${ramp}`, 'border-radius: 60px; background: rgb(255 0 0 / 0.5)', button),
      );
      expect(sharpness(await shot(element.firstChild))).to.be.above(80);
      expect(sharpness(await shot({ x: 0, y: 0, width: 14, height: 16 }))).to.be.above(80);
      const [red, green] = (await shot({ x: 60, y: 50, width: 1, height: 1 })).data;
      expect(red - green).to.be.closeTo(127, 8);
      await Promise.all([next(element.firstChild, 'click'), command('click', [40, 108])]);
    }
  });

  for (const ramp of [
    'linear-gradient(to bottom, 1, 0)',
    'linear-gradient(1, 0 45% 60%, 1)',
    'linear-gradient(30deg, 0, 0.2 20px, 1 50%, 0.5 50%, 0.1, 0.9)',
    'linear-gradient(to right, 1 50%, 0 50%)',
    'radial-gradient(0 40%, 1)',
    'radial-gradient(circle at 30% 60%, 1 10px, 0 60%)',
  ]) {
    it(`follows ${ramp}`, async () => {
      const element = await painted(glass(`backdrop sigma="16" ramp="${ramp}"`));
      expect(layersOf(element).length).to.be.within(1, 8);
      await expectNear({ sigma: 16, ramp });
    });
  }

  it('follows a ramp to a small sigma, with fewer layers', async () => {
    const ramp = 'linear-gradient(1, 0)';
    const element = await painted(glass(`backdrop sigma="3" ramp="${ramp}"`));
    expect(layersOf(element).length).to.be.within(2, 6);
    await expectNear({ sigma: 3, ramp });
  });

  it('follows regions, alone and under a ramp', async () => {
    for (const options of [
      { regions: 'xywh(10px 10px 70px 60px round 20px), ellipse(40px 30px at 70px 110px)' },
      { regions: 'inset(20px round 30px) feather 12px' },
      { regions: 'circle(50px) feather 20px' },
      { regions: 'circle(50px)', ramp: 'linear-gradient(0.2, 1)' },
    ]) {
      const attributes = Object.entries(options)
        .map(([name, value]) => `${name}="${value}"`)
        .join(' ');
      await painted(glass(`backdrop sigma="8" ${attributes}`));
      await expectNear({ sigma: 8, ...options });
    }
    // A polygon is a clip, whose edge a browser smooths and whose outside it may not look at.
    const regions = 'polygon(10px 10px, 110px 30px, 50px 150px)';
    await painted(glass(`backdrop sigma="8" regions="${regions}"`));
    await expectNear({ sigma: 8, regions }, BOUND + 1);
  });

  it('takes fewer and smaller layers where it can, and follows an animated sigma', async () => {
    const element = await painted(glass('backdrop sigma="16" ramp="linear-gradient(0, 1)"'));
    const strong = layersOf(element).length;
    expect(layersOf(element).at(-1).offsetHeight).to.be.below(120);
    element.animate({ '--gpu-blur-sigma': ['16px', '1.5px'] }, { duration: 300, fill: 'forwards' });
    await until(() => getComputedStyle(element).getPropertyValue('--gpu-blur-sigma') === '1.5px');
    await idle();
    expect(layersOf(element).length).to.be.below(strong);
  });

  it('a ramp works on HTML inside, and on a picture from another origin', async () => {
    const ramp = 'linear-gradient(1, 0)';
    await painted(`<gpu-blur sigma="16" ramp="${ramp}" style="width: 120px">${text}</gpu-blur>`);
    await expectNear({ sigma: 16, ramp });
    const image = `<img src="${await command('other-origin')}/plain.svg" style="${SIZE}">`;
    mount(image);
    await stage.firstChild.decode();
    const source = await shot(BOX);
    await painted(`<gpu-blur sigma="16" ramp="${ramp}">${image}</gpu-blur>`);
    await expectNear({ sigma: 16, ramp }, BOUND, source);
  });

  it('blurs evenly, and says so, where an ancestor would leave the text showing through', async () => {
    await painted(
      `<div style="opacity: 0.99"><gpu-blur sigma="8" ramp="linear-gradient(1, 0)">${text}</gpu-blur></div>`,
    );
    await expectBlurred(BOX);
    expect(warnings.join()).to.match(/cannot honour ramp/);
  });

  it('takes a sigma for each axis on HTML, or else the larger with a warning', async () => {
    await painted(`<gpu-blur sigma="6 0">${text}</gpu-blur>`);
    expect(warnings).to.have.length(browser === 'webkit' ? 1 : 0);
    const { data } = referenceBlur(sharp, { sigma: browser === 'webkit' ? 6 : [6, 0], edge: 'transparent' });
    const seen = (await shot(BOX)).data;
    const squares = seen.reduce(
      (sum, value, index) => sum + (value - (data[index] + 255 - data[index | 3])) ** 2,
      0,
    );
    expect(Math.sqrt(squares / seen.length)).to.be.below(2.5);
  });

  it('warns once of each option that CSS cannot honour', async () => {
    const element = await painted(`<gpu-blur light="linear" dither>${text}</gpu-blur>`);
    element.sigma = 9;
    await next(element);
    expect(warnings.map((warning) => /honour (\w+)/.exec(warning)[1])).to.deep.equal(['light', 'dither']);
  });
});
