import '@gpu-blur/element';
import { scene } from '@gpu-blur/testing';
import { canvasOf, countGlCalls, patch, until, watchContexts } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { events, expectShows, idle, idleAndStaySo, mount, next, painted, stage, urlOf } from './page.js';

const contexts = watchContexts();
const picture = scene(32, 24);
const one = `<gpu-blur sigma="1"><img src="${urlOf(picture)}"></gpu-blur>`;

const alive = { Texture: 0, Framebuffer: 0, bitmaps: 0, listeners: 0, observers: 0 };
for (const name of ['Texture', 'Framebuffer']) {
  patch(WebGL2RenderingContext.prototype, `create${name}`, (original) => (alive[name]++, original()));
  patch(WebGL2RenderingContext.prototype, `delete${name}`, (original) => (alive[name]--, original()));
}
patch(globalThis, 'createImageBitmap', (original) => (alive.bitmaps++, original()));
patch(OffscreenCanvas.prototype, 'transferToImageBitmap', (original) => (alive.bitmaps++, original()));
patch(ImageBitmap.prototype, 'close', (original) => (alive.bitmaps--, original()));
patch(
  EventTarget.prototype,
  'addEventListener',
  (original, [, , options], target) => (options?.once || track(target, 1), original()),
);
patch(EventTarget.prototype, 'removeEventListener', (original, _, target) => (track(target, -1), original()));
const observing = new Set();
for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  patch(
    prototype,
    'observe',
    (original, _, observer) => (observing.add(observer), (alive.observers = observing.size), original()),
  );
  patch(
    prototype,
    'disconnect',
    (original, _, observer) => (observing.delete(observer), (alive.observers = observing.size), original()),
  );
}
function track(target, change) {
  if (!(target instanceof WebSocket)) alive.listeners += change;
}

async function settled() {
  stage.replaceChildren();
  await idle();
  return { ...alive };
}

describe('resources', () => {
  it('200 elements all paint on one context, and then rest', async () => {
    mount(one.repeat(200));
    const elements = [...stage.children];
    await until(() => elements.every(({ backend }) => backend === 'webgl2'));
    await expectShows(elements[199], picture, { sigma: 1 });
    expect(contexts).to.have.length(1);
    let requests = 0;
    const restore = patch(globalThis, 'requestAnimationFrame', (original) => (requests++, original()));
    await idleAndStaySo();
    restore();
    expect(requests).to.equal(0);
  });

  it('does no work off screen, for an unchanged value, or when the node is moved', async () => {
    const element = await painted(`${one}<div style="height: 3000px"></div>${one}`);
    const far = stage.lastChild;
    const { drawArrays } = await countGlCalls(['drawArrays'], async () => {
      far.sigma = 3;
      element.setAttribute('sigma', '1px');
      stage.prepend(element);
      await idle();
    });
    expect([drawArrays, far.backend]).to.deep.equal([0, 'css']);
    far.scrollIntoView();
    await next(far);
    await expectShows(far, picture, { sigma: 3 });
  });

  it('are back where they began after 1,000 elements (long)', async () => {
    await painted(one);
    const before = await settled();
    for (let batch = 0; batch < 5; batch++) {
      mount(one.repeat(200));
      await until(() => [...stage.children].every(({ backend }) => backend === 'webgl2'));
    }
    expect(await settled()).to.deep.equal(before);
  });

  it('are back where they began after 1,000 video frames (long)', async () => {
    const canvas = canvasOf(picture);
    const repaint = setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 10);
    // Ten videos share the frames, since each can show only one per refresh.
    // Their size is given, or a first frame might be blurred for another, whose textures the pool would keep.
    async function play(count) {
      events.length = 0;
      mount(
        '<gpu-blur sigma="1"><video muted autoplay width="32" height="24"></video></gpu-blur>'.repeat(10),
      );
      const streams = [...stage.querySelectorAll('video')].map(
        (video) => (video.srcObject = canvas.captureStream()),
      );
      while (events.length < count) await next(stage);
      streams.forEach((stream) => stream.getTracks()[0].stop());
      return settled();
    }
    const before = await play(20);
    expect(await play(1000)).to.deep.equal(before);
    clearInterval(repaint);
  });
});
