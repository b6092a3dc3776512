// The tests look at screenshots, so they see what a visitor sees, compositor included.
import { expectBlurOf, grey, paint } from '@gpu-blur/testing';
import { canvasOf, until } from '@gpu-blur/testing/browser';
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';

export const command = executeServerCommand;
export const engine = /Chrome/.test(navigator.userAgent)
  ? 'chromium'
  : /Firefox/.test(navigator.userAgent)
    ? 'firefox'
    : 'webkit';
export const urlOf = (picture) => canvasOf(picture).toDataURL();
export const step = (width = 160, height = 120) => paint(width, height, (x) => grey(x < width / 2 ? 0 : 255));
export const next = (target, type = 'blur-render') =>
  new Promise((done) => target.addEventListener(type, done, { once: true }));

export async function frames(count = 4) {
  while (count--) await new Promise(requestAnimationFrame);
}

/** WebKitGTK's player hangs in a rare seek. For that cause alone, `test` gets one more try. */
export async function seek(video, time, test) {
  video.currentTime = time;
  const gaveUp = new Promise((wake) => setTimeout(wake, 20_000));
  if (await Promise.race([next(video, 'seeked'), gaveUp])) return;
  if (engine === 'webkit') test.retries(1);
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

/** `composited` is slower, and needed for backdrop filters in Firefox, and for full screen. */
export async function shot(where, composited = false) {
  const { x, y, width, height } = where.getBoundingClientRect?.() ?? where;
  await frames(1);
  const needsDisplay =
    composited && (engine === 'firefox' || (engine === 'webkit' && document.fullscreenElement));
  const onDisplay =
    needsDisplay &&
    `${innerWidth}x${innerHeight}+${globalThis.mozInnerScreenX ?? 0}+${globalThis.mozInnerScreenY ?? 0}`;
  const base64 = await (onDisplay ? command('display', onDisplay) : command('screenshot'));
  const png = await (await fetch(`data:image/png;base64,${base64}`)).blob();
  const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) =>
    Math.round(edge * devicePixelRatio),
  );
  const whole = await createImageBitmap(png);
  const context = new OffscreenCanvas(right - left, bottom - top).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(whole, -left, -top);
  whole.close();
  return context.getImageData(0, 0, right - left, bottom - top);
}

/** The compositor's own rounding adds to the RMS, but the largest error stays what the product promises. */
export const ON_SCREEN = { max: 2, rms: 0.75 };

export async function expectShows(where, source, options, tolerance = ON_SCREEN) {
  expectBlurOf(await shot(where), source, options, tolerance);
}

/** For a paint that no event marks. It may wait for a shader or a decoder, so no count of frames is enough. */
export async function eventually(check) {
  const passes = () =>
    check().then(
      () => true,
      () => false,
    );
  // The last try says what is wrong.
  await until(passes).catch(check);
}

/** The largest difference between neighbours along a row. */
export function sharpness({ data, width }) {
  return data.reduce(
    (most, value, index) =>
      index % (4 * width) < 4 ? most : Math.max(most, Math.abs(value - data[index - 4])),
    0,
  );
}

/** Blurred, and not blank. */
export async function expectBlurred(where, composited) {
  expect(sharpness(await shot(where, composited))).to.be.within(1, 40);
}
