// A seeded random walk over all that a page can do to the element. Each walk has a page of its own, so that its code
// is still to be loaded.
import { grey, paint, stripes } from '@gpu-blur/testing';
import { loseContexts, patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  addSplitPage,
  anything,
  blurOf,
  command,
  eventually,
  newGate,
  sameAs,
  sharpness,
  shot,
  shots,
  shutGate,
  urlOf,
} from './page.js';

const bundle = '/chooser.bundle';
const { chooser } = await import(bundle);
const foreign = await command('other-origin');

const BOX = { x: 10, y: 10, width: 160, height: 120 };
const FRESH_BOX = { ...BOX, x: 240 };
const INSIDE = { x: 30, y: 30, width: 120, height: 80 };
const SIZE = 'width="160" height="120"';
const PERIODS = [40, 64, 80];
const addressOf = (period) => `/cached/stripes.png?period=${period}`;
const ramp = urlOf(paint(16, 12, (x) => grey(17 * x)));

/** By attribute: its property, and values to choose from. */
const SETTINGS = {
  sigma: ['sigma', '0', '2', '6', '9', '20', '12 0', '0.5rem'],
  method: ['method', 'separable', 'box', 'lens', 'pixelate'],
  edge: ['edge', 'clamp', 'repeat'],
  light: ['light', 'linear'],
  passes: ['passes', '2'],
  radius: ['radius', '12'],
  angle: ['angle', '30deg'],
  highlights: ['highlights', '0.5'],
  center: ['center', '20% 30%'],
  'block-size': ['blockSize', '24'],
  ramp: ['ramp', 'linear-gradient(0, 1)'],
  regions: ['regions', 'circle(30px)', 'inset(0 50% 0 0)'],
  'sigma-map': ['sigmaMap', ramp],
  mask: ['mask', ramp],
  'color-space': ['colorSpace', 'display-p3'],
  cover: ['cover', 'none', 'blur'],
  backdrop: ['backdrop', 'true', 'false'],
  src: ['src', addressOf(40)],
  alt: ['alt', 'Stripes'],
  crossorigin: ['crossOrigin', 'anonymous'],
  dither: ['dither', true],
  spill: ['spill', true],
  live: ['live', true],
};

/** With any of these, a part of the content may rightly be sharp. */
const REVEALING = ['ramp', 'regions', 'sigma-map', 'mask', 'cover', 'backdrop', 'radius'];

/** With only these, the blur is compared with the reference. */
const PLAIN = ['sigma', 'edge', 'light', 'cover', 'src', 'alt', 'crossorigin', 'live'];
const SIGMAS = { '12 0': [12, 0], '0.5rem': 8 };

const CHILDREN = {
  image: (period) => `<img src="${addressOf(period)}" ${SIZE} alt="">`,
  linked: (period) =>
    `<a href="#x"><img src="${addressOf(period)}" ${SIZE} alt="" style="display: block"></a>`,
  canvas: (period) => `<canvas ${SIZE} data-period="${period}"></canvas>`,
  poster: (period) => `<video ${SIZE} preload="none" poster="${addressOf(period)}"></video>`,
  foreign: () => `<img src="${foreign}/plain.svg" ${SIZE} alt="">`,
  html: (period) =>
    `<div style="width: 160px; height: 120px; position: relative; z-index: 1; background: repeating-linear-gradient(90deg, #000 0 ${period / 2}px, #fff 0 ${period}px)"></div>`,
  none: () => '',
};

function drawCanvas(element) {
  const canvas = element.querySelector('canvas');
  canvas
    ?.getContext('2d')
    .putImageData(new ImageData(stripes(160, 120, Number(canvas.dataset.period)).data, 160), 0, 0);
}

class Walk {
  /** The value of each setting that is in force, as an attribute would give it. */
  values = {};
  log = [];
  contexts = [];
  openGates = [];

  async start(seed) {
    this.any = chooser(seed);
    this.codeGate = newGate();
    if (seed % 3 === 0) this.openGates.push(await shutGate(this.codeGate));
    this.window = await addSplitPage(this.codeGate, 'width: 440px; height: 160px');
    for (const { prototype } of [this.window.HTMLCanvasElement, this.window.OffscreenCanvas])
      patch(prototype, 'getContext', (original, [type]) => {
        const context = original();
        if (type === 'webgl2' && context) this.contexts.push(context);
        return context;
      });
    patch(this.window, 'createImageBitmap', (original) =>
      Promise.resolve(this.decodingMayStart).then(original),
    );
    const { body } = this.window.document;
    const place = (left) =>
      `<div style="position: absolute; left: ${left}px; top: 10px; width: 160px; line-height: 0; background: #fff"></div>`;
    body.innerHTML = `${place(10)}${place(10)}${place(240)}<div style="height: 3000px"></div>`;
    this.places = [...body.children];
    this.places[0].innerHTML = `<gpu-blur>${CHILDREN.image(40)}</gpu-blur>`;
    this.element = this.places[0].firstChild;
  }

  get hidesEverything() {
    const { sigma = '6', ...others } = this.values;
    return (
      Math.min(...[SIGMAS[sigma] ?? Number(sigma)].flat()) >= 6 && !REVEALING.some((name) => name in others)
    );
  }

  set(name, value) {
    const [property] = SETTINGS[name];
    // An attribute and a property of the same name would not say what a clone is to have.
    this.element.removeAttribute(name);
    if (this.any(true, false)) this.element.setAttribute(name, value === true ? '' : value);
    else this.element[property] = value;
    this.values[name] = value;
    return `${name}=${value}`;
  }

  clear(name) {
    const [property, example] = SETTINGS[name];
    const how = this.any('remove', 'empty', 'null');
    if (how === 'empty' && example !== true && name !== 'crossorigin') this.element[property] = '';
    else if (how === 'remove' && this.element.hasAttribute(name)) this.element.removeAttribute(name);
    else this.element[property] = example === true ? false : undefined;
    Reflect.deleteProperty(this.values, name);
    return `${name} ${how}`;
  }

  actions = {
    set: () => {
      const name = this.any(...Object.keys(SETTINGS));
      return this.set(name, this.any(...SETTINGS[name].slice(1)));
    },
    sigma: () => this.set('sigma', this.any(...SETTINGS.sigma.slice(1))),
    reveal: () =>
      this.set(...this.any(['sigma', '0'], ['regions', SETTINGS.regions[1]], ['ramp', SETTINGS.ramp[1]])),
    clear: () => this.clear(this.any('sigma', ...Object.keys(this.values))),
    clearAll: () => Object.keys(this.values).map((name) => this.clear(name)),
    badValue: () => (this.element[this.any('sigma', 'regions', 'edge')] = '0,5rem'),
    child: () => {
      const kind = this.any('image', ...Object.keys(CHILDREN));
      this.element.innerHTML = CHILDREN[kind](this.any(...PERIODS));
      drawCanvas(this.element);
      return kind;
    },
    swap: () => this.#setSource(addressOf(this.any(...PERIODS))),
    empty: () => this.#setSource(''),
    delay: async () => {
      const gate = newGate();
      this.openGates.push(await shutGate(gate));
      return this.#setSource(`${addressOf(this.any(...PERIODS))}&gate=${gate}`);
    },
    delayDecoding: () => void (this.decodingMayStart = new Promise((open) => this.openGates.push(open))),
    deliver: () => Promise.all(this.openGates.splice(0).map((open) => open())),
    move: () => void this.places[this.any(0, 1)].append(this.element),
    detach: async () => {
      this.element.remove();
      await new Promise((wake) => setTimeout(wake));
      this.places[0].append(this.element);
    },
    clone: () => {
      const clone = this.element.cloneNode(true);
      for (const [name, [property, example]] of Object.entries(SETTINGS))
        clone[property] = this.values[name] ?? (example === true ? false : undefined);
      drawCanvas(clone);
      this.element.replaceWith((this.element = clone));
    },
    hide: () => (this.element.hidden = !this.element.hidden),
    scroll: () => this.window.scrollTo(0, this.window.scrollY ? 0 : 2000),
    loseContext: () => loseContexts(this.contexts),
    redraw: () => void this.element.redraw(),
  };

  #setSource(address) {
    const media = this.element.querySelector('img, video');
    media?.setAttribute(media.localName === 'video' ? 'poster' : 'src', address);
    return address;
  }

  /**
   * One to three actions with no frame between them, and then a look at the next frame. Half of the time the element
   * gets no frame callback before that, as when a page makes its change late in a frame.
   */
  async step() {
    const held = [];
    const restore =
      this.any(true, false) &&
      patch(this.window, 'requestAnimationFrame', (_, [callback]) => held.push(callback));
    for (let count = this.any(1, 1, 2, 3); count; count--) {
      const often = this.any('set', 'clear', 'clearAll', 'reveal', 'swap');
      const name = this.any(often, this.any(...Object.keys(this.actions)));
      this.log.push(`${name} ${String((await this.actions[name]()) ?? '').slice(0, 60)}`);
    }
    const seen = await shot(INSIDE, true);
    if (restore) restore();
    for (const callback of held) this.window.requestAnimationFrame(callback);
    if (this.hidesEverything) expect(sharpness(seen), 'the sharpness').to.be.at.most(60);
  }

  async expectFresh() {
    await this.actions.deliver();
    this.element.hidden = false;
    this.window.scrollTo(0, 0);
    const fresh = this.window.document.createElement('gpu-blur');
    for (const [name, value] of Object.entries(this.values))
      fresh.setAttribute(name, value === true ? '' : value);
    fresh.innerHTML = this.element.innerHTML;
    drawCanvas(fresh);
    this.places[2].replaceChildren(fresh);
    const images = [fresh, this.element].flatMap((each) => [...each.querySelectorAll('img')]);
    await until(() => images.every(({ complete }) => complete));
    // The walk's own element is not redrawn, since that would mend what the test is looking for.
    await fresh.redraw();
    const look = async () => shots([BOX, FRESH_BOX], true);
    await eventually(look, ([seen, expected]) => sameAs(expected, 3)(seen), anything);
    await this.#expectReference();
    fresh.remove();
    this.log.push('settled');
  }

  async #expectReference() {
    const { sigma = '6', edge, light } = this.values;
    const period = /period="?(\d+)|period=(\d+)/.exec(this.element.innerHTML)?.[1];
    if (!period || !Object.keys(this.values).every((name) => PLAIN.includes(name))) return;
    const options = { sigma: SIGMAS[sigma] ?? Number(sigma), edge, light };
    await eventually(BOX, blurOf(stripes(160, 120, Number(period)), options), anything);
  }
}

const SEEDS = Array.from({ length: 9 }, (_, index) => index + 1);

for (const seed of SEEDS) {
  it(`history ${seed} shows nothing sharp, and ends as a fresh element${seed > 3 ? ' (long)' : ''}`, async () => {
    const walk = new Walk();
    await walk.start(seed);
    try {
      for (let round = 0; round < 5; round++) {
        for (let step = 0; step < 6; step++) await walk.step();
        await walk.expectFresh();
      }
    } catch (error) {
      error.message += ` after: ${walk.log.join('; ')}`;
      throw error;
    } finally {
      await walk.actions.deliver();
    }
  });
}
