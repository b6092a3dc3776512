import { describe, expect, it } from 'vitest';
import { useSite } from './site.js';

const site = useSite();

/** Each request for the camera waits for `allowCamera()`, as it does while a browser asks the user. */
function holdCameras() {
  const request = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  const allowed = new Promise((allow) => (window.allowCamera = allow));
  window.cameras = [];
  navigator.mediaDevices.getUserMedia = (constraints) => {
    const stream = allowed.then(() => request(constraints));
    window.cameras.push(stream);
    return stream;
  };
}

const cameraStates = (page) =>
  page.evaluate(async () =>
    (await Promise.all(window.cameras)).map((stream) => stream.getTracks()[0].readyState),
  );

describe.each([
  ['guide/calls.html', 'Start the camera', '[aria-label^="Your camera"]'],
  ['playground.html', 'Use the camera', '[aria-label=camera]'],
])('the camera in %s', (path, button, video) => {
  it('is turned off if the user leaves while it starts', async () => {
    const page = await site.open(path);
    await page.evaluate(holdCameras);
    await page.click(`button::-p-text(${button})`);
    await page.click('.VPNavBarMenuLink[href*=generator]');
    await page.waitForSelector('h1::-p-text(Generators)');
    await page.evaluate(() => window.allowCamera());
    await expect.poll(() => cameraStates(page)).toEqual(['ended']);
  });

  it('runs once after a double click', async () => {
    const page = await site.open(path);
    await page.evaluate(holdCameras);
    await page.click(`button::-p-text(${button})`, { count: 2 });
    await page.evaluate(() => window.allowCamera());
    await page.waitForFunction((selector) => document.querySelector(selector)?.videoWidth > 100, {}, video);
    expect((await cameraStates(page)).filter((state) => state === 'live')).toHaveLength(1);
    expect(await page.$('.problem')).toBeNull();
  });
});

describe.each(['guide/engines.html', 'guide/fields.html'])('the demos in %s', (path) => {
  it('draw again after their context is lost', async () => {
    const page = await site.open(path);
    for (const demo of await page.$$('.canvas-demo')) {
      await demo.scrollIntoView();
      await page.waitForFunction((each) => each.dataset.ready === 'true', {}, demo);
      const lost = await demo.$('canvas');
      await lost.evaluate((canvas) => {
        canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
        // Moving the slider now makes the demo draw before `webglcontextlost` fires.
        const slider = canvas.parentElement.querySelector('input[type=range]');
        slider.stepUp();
        slider.dispatchEvent(new Event('input'));
      });
      await page.waitForFunction(
        (each, old) => !old.isConnected && each.dataset.ready === 'true',
        {},
        demo,
        lost,
      );
      // A blank canvas compresses to a small fraction of this.
      expect((await (await demo.$('canvas')).screenshot()).length).toBeGreaterThan(15_000);
    }
  });

  it('say in plain words that they need WebGL2, and start once there is some', async () => {
    const page = await site.open(path);
    await page.evaluateOnNewDocument(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
        return type.startsWith('webgl') && !window.hasWebGL ? null : getContext.call(this, type, ...rest);
      };
    });
    await page.reload();
    const demo = await page.waitForSelector('.canvas-demo');
    await demo.scrollIntoView();
    await page.waitForFunction((each) => each.textContent.includes('This demo needs WebGL2'), {}, demo);
    await page.evaluate(() => (window.hasWebGL = true));
    await (await demo.$('button')).click();
    await page.waitForFunction((each) => each.dataset.ready === 'true', {}, demo);
    expect(await demo.$('.problem')).toBeNull();
  });
});
