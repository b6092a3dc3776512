// Each case is shown without the wrapper and with it, in a frame of 500 × 400.
import '@gpu-blur/element';
import { flat } from '@gpu-blur/testing';
import { blobOf, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { addFrame, command, browser, next, shot, step, urlOf, useTestFont } from './page.js';
import { watchWork } from './idle.js';

const img = (style) => `«<img src=a.png style="${style}">»`;
const MORE_CASES = [
  { name: 'mirrored', html: img('transform:scaleX(-1) translateX(-40px)') },
  { name: 'rotate and scale', html: img('rotate:30deg;scale:.8;margin:30px') },
  { name: 'min and max in px', html: '«<img src=big.png style="max-width:200px;max-height:100px">»' },
  {
    name: 'max-height in a block',
    html: '<div style="height:200px">«<img src=tall.png style="display:block;max-height:100%;margin:auto">»</div>',
  },
  {
    name: 'flex order and margin',
    html: `<div style="display:flex;align-items:start">${img('order:2;margin-left:auto')}<p>text</p></div>`,
  },
  {
    name: 'flex no shrinking',
    html: '<div style="display:flex;overflow:hidden">«<img src=big.png style="height:200px">»«<img src=big.png style="height:200px">»</div>',
  },
  {
    name: 'flex basis',
    html: `<div style="display:flex;align-items:center">${img('flex:0 0 40%')}<p>text</p></div>`,
  },
  {
    name: 'flex column centred',
    html: `<div style="display:flex;flex-direction:column;align-items:center">${img('border:4px solid green')}</div>`,
  },
  {
    name: 'grid area',
    html: `<div style="display:grid;grid-template:60px 90px/1fr 2fr">${img('grid-area:2/2;width:100%;height:100%')}</div>`,
  },
  {
    name: 'grid natural',
    html: `<div style="display:grid;grid-template:150px/1fr 1fr">${img('')}${img('justify-self:end;align-self:end')}</div>`,
  },
  { name: 'table cell', html: '<table><tr><td>text<td>«<img src=big.png style="max-width:100%">»</table>' },
  { name: 'calc width', html: img('width:calc(100% - 50px);height:60px') },
  {
    name: 'transition all',
    html: `<style>img{width:50%;margin:10px;transition:all .2s}.wide img{width:80%}</style>${img('')}`,
    then: "page.classList.add('wide')",
  },
  {
    name: 'hover transition',
    html: `<style>img{width:40%}img:hover{transition:all .2s;transform:scale(1.3)}</style>${img('')}`,
    then: 'hover',
  },
  {
    name: 'late stylesheet',
    html: img(''),
    then: "page.insertAdjacentHTML('afterend','<style>img{width:70%;float:right}</style>')",
  },
  { name: 'custom property', html: img('width:var(--w,20%)'), then: "page.style.setProperty('--w','60%')" },
  {
    name: 'shown again',
    html: `<style>img{display:none}.on img{display:block;width:50%}</style>${img('')}`,
    then: "page.className='on'",
  },
  {
    name: 'figure',
    html: '«<figure style="padding:10px;background:yellow"><img src=a.png style="width:100%"></figure>»',
  },
  {
    name: 'figure that clips',
    html: '«<figure style="width:150px;overflow:hidden;border-radius:40px;opacity:.5"><img src=a.png style="display:block;width:100%;scale:1.5"></figure>»',
  },
  {
    name: 'link and picture',
    html: '«<a href=#x style="opacity:.4"><picture><img src=a.png style="width:50%;float:right"></picture></a>»',
  },
  {
    name: 'link as a flex item',
    html: '<div style="display:flex">«<a href=#x style="display:block;flex:1"><img src=a.png style="width:100%"></a>»<p style="flex:1">text</p></div>',
  },
];

/** The manual names these. */
const DIFFERENT = {
  chromium: ['pct padding', 'broken alt'],
  firefox: ['pct padding', 'broken alt', 'flex carousel'],
  webkit: [
    'pct padding',
    'lightbox flex max both',
    'hero video min100',
    'max-height in a block',
    'vertical',
    'link and picture',
  ],
}[browser];

const cases = [
  ...(await (await fetch(new URL('./layout-cases.json', import.meta.url))).json()),
  ...MORE_CASES,
];
const red = async (width, height) => URL.createObjectURL(await blobOf(flat(width, height, [255, 0, 0, 255])));
const files = {
  'a.png': await red(120, 80),
  'big.png': await red(900, 600),
  'tall.png': await red(300, 900),
  'v.webm': '/tooling/testing/videos/red.webm',
  'none.png': 'data:image/png,none',
};

describe('wrapping changes nothing but the blur', () => {
  const frame = Object.assign(document.createElement('iframe'), { src: '/element.page' });
  frame.style.cssText = 'position: fixed; left: 0; top: 0; border: 0; width: 500px; height: 400px';
  let frameIdle;
  before(async () => {
    await next(document.body.appendChild(frame), 'load');
    await useTestFont(frame.contentDocument);
    frameIdle = watchWork(frame.contentWindow);
  });

  async function hover(isOver) {
    await command('point', isOver ? [30, 30] : [700, 500]);
    await until(() => !!frame.contentDocument.querySelector('img:hover') === isOver);
  }

  /** WebKit composites a video some time after it has loaded, with no event. This waits for two equal screenshots. */
  async function steadyShot() {
    let seen = await shot(frame);
    await until(async () => {
      const previous = seen;
      seen = await shot(frame);
      return seen.data.every((value, index) => value === previous.data[index]);
    });
    return seen;
  }

  async function show({ html, then }, open, close) {
    const page = frame.contentDocument;
    const markup = html
      .replaceAll('«', open)
      .replaceAll('»', close)
      .replace(/\w+\.(png|webm)/g, (name) => `"${files[name]}" decoding="sync"`);
    page.body.innerHTML = `<div id="page" style="width:400px;font-size:16px;line-height:1.5">${markup}<div id="after">after</div></div>`;
    const pictures = [...page.querySelectorAll('img, video')];
    await until(() => pictures.every((each) => each.complete || each.readyState >= 2));
    // WebKit leaves a large image blank until it is decoded. One case has a broken image.
    await Promise.allSettled(pictures.map((each) => each.decode?.()));
    await frameIdle();
    if (then) {
      await (then === 'hover' ? hover(true) : frame.contentWindow.eval(then));
      await frameIdle();
    }
    await until(() => !page.getAnimations().some(({ playState }) => playState === 'running'));
    const isOnScreen = (each) =>
      each.naturalWidth !== 0 && each.offsetWidth && Math.abs(each.getBoundingClientRect().x - 200) < 200;
    if (open) {
      await until(() =>
        pictures.filter(isOnScreen).every((each) => each.closest('gpu-blur').backend !== 'css'),
      );
    }
    // WebKit reports a transition as finished a frame before it lays out its last value.
    await frameIdle();
    const boxes = [...pictures, page.getElementById('after')].flatMap((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return [x, y, width, height];
    });
    const { data } = await (page.querySelector('video') ? steadyShot() : shot(frame));
    if (then === 'hover') await hover(false);
    return { boxes, data };
  }

  for (const each of cases) {
    it(each.name, async () => {
      const plain = await show(each, '', '');
      const wrapped = await show(each, '<gpu-blur sigma="4">', '</gpu-blur>');
      let differing = 0;
      for (let at = 0; at < plain.data.length; at += 4)
        differing += [0, 1, 2].some(
          (channel) => Math.abs(plain.data[at + channel] - wrapped.data[at + channel]) > 60,
        );
      const matches =
        differing <= 450 &&
        plain.boxes.every((value, index) => Math.abs(value - wrapped.boxes[index]) <= 0.5);
      const [before, after] = [plain, wrapped].map(({ boxes }) => boxes.map(Math.round).join(' '));
      expect(matches, `${before} became ${after}; ${differing} pixels differ`).to.equal(
        !DIFFERENT.includes(each.name),
      );
    });
  }
});

it('wrapping keeps the layout on a page without a doctype', async () => {
  const page = (await addFrame('width: 500px; height: 400px')).contentDocument;
  page.write('<body></body>');
  page.close();
  expect(page.compatMode).to.equal('BackCompat');
  await useTestFont(page);
  const frameIdle = watchWork(page.defaultView);
  const img = (style = '') => `<img src="${urlOf(step())}" style="${style}">`;
  const cases = [img(), img('width: 50%'), img('display: block; max-height: 60px'), '<div>Some text</div>'];
  const heightWith = async (node) => {
    const parent = page.body.appendChild(page.createElement('div'));
    parent.append(node);
    if (node.localName === 'gpu-blur') await next(node);
    await Promise.all([...parent.querySelectorAll('img')].map((image) => image.decode()));
    await frameIdle();
    const { height } = parent.getBoundingClientRect();
    parent.remove();
    return height;
  };
  for (const innerHTML of cases) {
    const bare = await heightWith(Object.assign(document.createElement('div'), { innerHTML }).firstChild);
    expect(
      await heightWith(Object.assign(document.createElement('gpu-blur'), { innerHTML })),
      innerHTML.slice(-50),
    ).to.equal(bare);
  }
  page.body.innerHTML = '<div style="height: 200px"></div>';
  const half = Object.assign(document.createElement('gpu-blur'), {
    innerHTML: '<div style="height: 100%">Text</div>',
  });
  half.style.height = '50%';
  page.body.firstChild.append(half);
  await next(half);
  await frameIdle();
  expect([half.offsetHeight, half.firstChild.offsetHeight]).to.deep.equal([100, 100]);
});
