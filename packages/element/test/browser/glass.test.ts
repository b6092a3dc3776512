// Glass is compared with a plain backdrop-filter on a div with the same styles.
import '@gpu-blur/element';
import { scene } from '@gpu-blur/testing';
import { expect } from 'chai';
import {
  anyBlur,
  anything,
  eventually,
  idle,
  mount,
  painted,
  sameAs,
  sharpness,
  shot,
  shots,
  stage,
  urlOf,
  warnings,
} from './page.js';

const STRIPES = 'background: repeating-linear-gradient(90deg, #c33 0 10px, #acf 0 20px)';
const CELL = 'position: relative; float: left; width: 180px; height: 130px; overflow: hidden';
const PLACE = 'position: absolute; left: 30px; top: 30px; width: 100px; height: 70px; box-sizing: border-box';
const TALL = '<div style="height: 400px"></div>';
const frost = (filter) => `-webkit-backdrop-filter: ${filter}; backdrop-filter: ${filter}`;
const middleOf = (element) => {
  const { x, y } = element.getBoundingClientRect();
  return { x: x + 20, y: y + 20, width: 40, height: 30 };
};

describe('even glass looks like a plain backdrop-filter', () => {
  const STYLES = [
    '',
    'border-radius: 30px; border: 8px solid transparent',
    'border: 6px dashed #000; padding: 9px; background: #0f04; background-clip: content-box',
    'background: linear-gradient(#0008 50%, #fff0 0); box-shadow: inset 0 0 0 4px #000',
    'overflow: auto; scrollbar-width: none',
    'overflow: hidden; border-radius: 50%',
    'clip-path: polygon(0 0, 100% 0, 100% 50%, 50% 50%, 50% 100%, 0 100%)',
    'mask-image: linear-gradient(#000, #0000)',
    'opacity: 0.6',
    'filter: drop-shadow(0 0 2px #000)',
    'mix-blend-mode: multiply',
    'will-change: opacity',
    'rotate: 20deg; contain: paint',
    'border-radius: 30px; corner-shape: bevel',
    'position: static; margin: 30px',
    'transition: all 9s',
  ];
  const pair = (style, own = '') =>
    [
      `<gpu-blur backdrop sigma="8" style="${PLACE}; ${style}; ${own && frost(own)}">`,
      `<div style="${PLACE}; ${style}; ${frost(`blur(8px) ${own}`)}">`,
    ]
      .map(
        (open) =>
          `<div style="${CELL}; ${STRIPES}">${open}${style.includes('overflow') ? TALL : ''}</${/[\w-]+/.exec(open)[0]}></div>`,
      )
      .join('');

  for (const own of ['', 'saturate(2)']) {
    for (let first = 0; first < STYLES.length; first += 8) {
      const batch = STYLES.slice(first, first + 8);
      it(`${own} with ${batch.map((style) => style.split(':')[0])}`, async () => {
        await painted(`<div style="width: 720px">${batch.map((style) => pair(style, own)).join('')}</div>`);
        const cells = [...stage.firstChild.children];
        for (const cell of cells) Object.assign(cell.firstChild, { scrollTop: 150, className: 'restyled' });
        await idle();
        const seen = await shots(cells, true);
        batch.forEach((style, index) =>
          expect(() => sameAs(seen[2 * index + 1], 3)(seen[2 * index]), style).not.to.throw(),
        );
      });
    }
  }
});

describe('on every route, glass', () => {
  const behind = `<img id="behind" src="${urlOf(scene(180, 130))}" style="display: block">`;
  const ROUTES = ['backdrop', 'backdrop ramp="linear-gradient(1, 0.9)"', 'backdrop="behind"'];
  const colourfulness = ({ data }) =>
    data.reduce((sum, value, index) => (index % 4 ? sum : sum + Math.abs(value - data[index + 2])), 0);

  for (const route of ROUTES) {
    it(`${route} combines with the page's own filter, and loses it again`, async () => {
      const element = await painted(`${behind}<gpu-blur ${route} sigma="8" style="${PLACE}"></gpu-blur>`);
      const look = () => shot(middleOf(element), true);
      await idle();
      const plain = await look();
      expect(colourfulness(plain)).to.be.above(5000);
      element.style.cssText += frost('grayscale(1)');
      await idle();
      const grey = await look();
      expect([colourfulness(grey) < 1500, sharpness(grey) <= sharpness(plain) + 2]).to.deep.equal([
        true,
        true,
      ]);
      element.style.cssText = PLACE;
      await eventually(look, sameAs(plain), anything);
    });

    it(`${route} keeps its frost while it scrolls, and lets its content shrink`, async () => {
      const element = await painted(
        `${behind}<gpu-blur ${route} sigma="8" style="${PLACE}; padding: 7px; overflow: auto; scrollbar-width: none">${TALL}</gpu-blur>`,
      );
      await idle();
      const before = await shot(element, true);
      element.scrollTop = 999;
      await idle();
      sameAs(before)(await shot(element, true));
      expect(element.scrollHeight).to.equal(414);
      element.firstChild.style.height = '100px';
      await idle();
      expect([element.scrollHeight, element.scrollWidth]).to.deep.equal([114, 100]);
    });
  }
});

it('glass with a ramp blurs evenly, and says so, where its own opacity would undo the layers', async () => {
  const element = await painted(
    `<div style="${CELL}; ${STRIPES}"><gpu-blur backdrop sigma="8" ramp="linear-gradient(1, 0)" style="${PLACE}; opacity: 0.99"></gpu-blur></div>`,
  );
  anyBlur(await shot(middleOf(element), true));
  expect(warnings.join()).to.match(/cannot honour ramp/);
});

it('glass leaves a fixed child in the viewport, even one that becomes fixed later', async () => {
  const element = mount(`<style>.open { position: fixed; left: 0; top: 0 }</style>
    <div style="${CELL}; ${STRIPES}"><gpu-blur backdrop sigma="8" style="${PLACE}"><nav><b>·</b></nav></gpu-blur></div>`);
  await idle();
  element.querySelector('b').className = 'open';
  await idle();
  expect(element.querySelector('b').getBoundingClientRect().x).to.equal(0);
  anyBlur(await shot(middleOf(element), true));
  expect(element.shadowRoot.querySelector('.layer').getAttribute('style')).not.to.include('var(');
});
