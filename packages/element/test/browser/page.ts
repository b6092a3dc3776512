// The tests look at screenshots, so they see what a visitor sees, compositor included.
import { expectBlurOf, grey, paint } from '@gpu-blur/testing';
import { canvasOf, loadTestFont, until } from '@gpu-blur/testing/browser';
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { watchWork } from './idle.js';

export const command = executeServerCommand;
export const browser = /Chrome/.test(navigator.userAgent)
  ? 'chromium'
  : /Firefox/.test(navigator.userAgent)
    ? 'firefox'
    : 'webkit';
export const urlOf = (picture) => canvasOf(picture).toDataURL();
export const step = (width = 160, height = 120) => paint(width, height, (x) => grey(x < width / 2 ? 0 : 255));
export const next = (target, type = 'blur-render') =>
  new Promise((done) => target.addEventListener(type, done, { once: true }));

export const idle = watchWork(window);

/** For a test that nothing polls. No event shows that a timer is absent, so this gives one the time to fire. */
export async function idleAndStaySo() {
  await idle();
  await new Promise((wake) => setTimeout(wake, 400));
}

export async function useTestFont(page) {
  const textContent = `*, ::cue { font-family: ${await loadTestFont(page)} !important }`;
  page.head.append(Object.assign(page.createElement('style'), { textContent }));
}

/** WebKitGTK's player hangs in a rare seek. For that cause alone, `test` gets one more try. */
export async function seek(video, time, test) {
  video.currentTime = time;
  const gaveUp = new Promise((wake) => setTimeout(wake, 20_000));
  if (await Promise.race([next(video, 'seeked'), gaveUp])) return;
  if (browser === 'webkit') test.retries(1);
  throw new Error('The video never finished its seek.');
}

export const stage = document.createElement('div');
document.body.append(stage);
document.body.style.cssText = 'margin: 0; background: #fff';
export const warnings = [];
export const events = [];
console.warn = (message) => warnings.push(message);
for (const type of ['blur-render', 'blur-error'])
  document.addEventListener(type, (event) => events.push(event));
export const errors = () => events.filter(({ type }) => type === 'blur-error').map(({ detail }) => detail);

before(() => useTestFont(document));

afterEach(() => {
  stage.replaceChildren();
  warnings.length = events.length = 0;
  scrollTo(0, 0);
});

export function mount(html) {
  stage.innerHTML = html;
  return stage.querySelector('gpu-blur');
}

export async function painted(html) {
  const element = mount(html);
  await next(element);
  return element;
}

/** Adds an empty frame to the stage. Firefox replaces a new frame's document once, before `load`. */
export async function addFrame(style) {
  const frame = Object.assign(document.createElement('iframe'), { style });
  const loaded = next(frame, 'load');
  stage.append(frame);
  await loaded;
  return frame;
}

/**
 * Adds a frame with its own copy of the element, split as a bundler does it. Its lazy parts fail to load while the gate
 * of this name is shut.
 */
export async function addSplitPage(gate, style = 'width: 400px; height: 300px') {
  const frame = Object.assign(document.createElement('iframe'), {
    src: `/split/gate=${gate}/`,
    style: `border: 0; display: block; ${style}`,
  });
  const loaded = next(frame, 'load');
  stage.append(frame);
  await loaded;
  frame.contentWindow.console.warn = console.warn;
  return frame.contentWindow;
}

let gates = 0;
export const newGate = () => `${Date.now()}.${gates++}`;

/** Resolves to what opens the gate. */
export async function shutGate(name) {
  await command('shut-gate', name);
  return () => command('open-gate', name);
}

/**
 * The pixels of several elements or boxes, from one screenshot of the next frame. `composited` is slower, and needed for
 * backdrop filters in Firefox, and for full screen.
 */
export async function shots(places, composited = false) {
  const boxes = places.map((where) => where.getBoundingClientRect?.() ?? where);
  await new Promise(requestAnimationFrame);
  const needsDisplay =
    composited && (browser === 'firefox' || (browser === 'webkit' && document.fullscreenElement));
  const onDisplay =
    needsDisplay &&
    `${innerWidth}x${innerHeight}+${globalThis.mozInnerScreenX ?? 0}+${globalThis.mozInnerScreenY ?? 0}`;
  const base64 = await (onDisplay ? command('display', onDisplay) : command('screenshot'));
  const png = await (await fetch(`data:image/png;base64,${base64}`)).blob();
  const whole = await createImageBitmap(png);
  const parts = boxes.map(({ x, y, width, height }) => {
    const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) =>
      Math.round(edge * devicePixelRatio),
    );
    const context = new OffscreenCanvas(right - left, bottom - top).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(whole, -left, -top);
    return context.getImageData(0, 0, right - left, bottom - top);
  });
  whole.close();
  return parts;
}

export async function shot(where, composited) {
  return (await shots([where], composited))[0];
}

/** The compositor's own rounding adds to the RMS, but the largest error stays what the product promises. */
export const ON_SCREEN = { max: 2, rms: 0.75 };

export async function expectShows(where, source, options, tolerance = ON_SCREEN) {
  expectBlurOf(await shot(where), source, options, tolerance);
}

/** Checks of a screenshot, for `eventually`. Each throws if the screenshot does not match. */
export const blurOf =
  (source, options, tolerance = ON_SCREEN) =>
  (seen) =>
    expectBlurOf(seen, source, options, tolerance);
export const blank = (seen) => expect(sharpness(seen)).to.equal(0);
/** Any blur, such as the CSS one that covers an image until it is painted. */
export const anyBlur = (seen) => expect(sharpness(seen)).to.be.within(1, 40);

function passes(check, seen) {
  try {
    check(seen);
    return true;
  } catch {
    return false;
  }
}

/**
 * Takes screenshots until one passes `expected`. Each one before it must pass a check in `meanwhile`, so that a wrong
 * or sharp frame fails the test. `where` is an element, a box, or a function that returns pixels.
 */
export async function eventually(where, expected, ...meanwhile) {
  const look = typeof where === 'function' ? where : () => shot(where);
  let seen;
  await until(async () => {
    seen = await look();
    return passes(expected, seen) || !meanwhile.some((check) => passes(check, seen));
  }).catch((error) => {
    // After a timeout, the check below says what is wrong with the last screenshot.
    if (!seen) throw error;
  });
  expected(seen);
}

/** The largest difference between neighbours along a row. */
export function sharpness({ data, width }) {
  return data.reduce(
    (most, value, index) =>
      index % (4 * width) < 4 ? most : Math.max(most, Math.abs(value - data[index - 4])),
    0,
  );
}

/** A check that a screenshot is within `levels` of another. */
export const sameAs =
  (other, levels = 2) =>
  (seen) => {
    expect([seen.width, seen.height]).to.deep.equal([other.width, other.height]);
    const largest = seen.data.reduce(
      (most, value, index) => Math.max(most, Math.abs(value - other.data[index])),
      0,
    );
    expect(largest, 'the largest difference').to.be.at.most(levels);
  };

/** Lets `eventually` accept any screenshot on the way. */
export const anything = () => {};

/** Blurred, and not blank. */
export async function expectBlurred(where, composited) {
  anyBlur(await shot(where, composited));
}
