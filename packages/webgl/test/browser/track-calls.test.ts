// What a video call needs of blurTrack.
import { referenceBlur } from '@gpu-blur/math';
import { expectBlurError, figure, grey, paint } from '@gpu-blur/testing';
import {
  canvasOf,
  denyWebgl,
  loseContexts,
  patch,
  pixelsOf,
  until,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blurTrack } from '@gpu-blur/webgl';
import { expect } from 'chai';

const contexts = watchContexts();
const stepOf = (width, height) => paint(width, height, (x) => grey(x < width / 2 ? 0 : 255));
const step = stepOf(128, 64);
const upperHalf = paint(128, 64, (_, y) => grey(y < 32 ? 255 : 0));
const never = () => new Promise(() => {});
const fallback = (pixels, options) => {
  const exact = referenceBlur(pixels, options);
  return { ...exact, data: Uint8ClampedArray.from(exact.data) };
};

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

/** A track that keeps sending one image. */
function trackOf(image) {
  const canvas = canvasOf(image);
  const repaint = setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 30);
  cleanUps.push(() => clearInterval(repaint));
  return canvas.captureStream().getVideoTracks()[0];
}

async function start(source, options) {
  const blurred = await blurTrack(source, options);
  const settings = blurred.track.getSettings();
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    autoplay: true,
    srcObject: new MediaStream([blurred.track]),
  });
  document.body.append(video);
  cleanUps.push(() => (blurred.stop(), video.remove()));
  /** Waits until the track shows this image. No frame until then may look like `forbidden`. */
  async function shows(expected, { forbidden, levels = 3 } = {}) {
    const looksLike = (seen, { data }) =>
      seen.data.length === data.length &&
      seen.data.every((value, at) => Math.abs(value - data[at]) <= levels);
    await until(async () => {
      if (video.readyState < 2) return false;
      const seen = pixelsOf(await createImageBitmap(video));
      if (forbidden) expect(looksLike(seen, forbidden), 'a forbidden frame was sent').to.equal(false);
      return looksLike(seen, expected);
    });
  }
  return { blurred, shows, settings };
}

for (const path of ['frame streams', 'a canvas stream']) {
  describe(`a call with ${path}`, () => {
    const { MediaStreamTrackGenerator } = globalThis;
    before(function () {
      if (path === 'a canvas stream') delete globalThis.MediaStreamTrackGenerator;
      else if (!MediaStreamTrackGenerator) this.skip();
    });
    after(() => MediaStreamTrackGenerator && Object.assign(globalThis, { MediaStreamTrackGenerator }));

    it('knows its size at once, switches sources, and keeps its look at another height', async () => {
      const first = trackOf(step);
      const { blurred, shows, settings } = await start(first, {
        sigma: 8,
        referenceHeight: 128,
        regions: 'xywh(0 0 256 64)',
      });
      expect(settings).to.include({ width: 128, height: 64 });
      await shows(referenceBlur(step, { sigma: 4, regions: 'xywh(0 0 128 32)' }));
      const [small, { track }] = [stepOf(64, 32), blurred];
      const second = trackOf(small);
      await blurred.setSource(second);
      expect(track.getSettings()).to.include({ width: 64, height: 32 });
      expect(first.readyState).to.equal('live');
      first.stop();
      await shows(referenceBlur(small, { sigma: 2, regions: 'xywh(0 0 64 16)' }), { forbidden: small });
      await expectBlurError(() => blurred.setSource(first), 'invalid-source', /setSource.*ended/);
      second.stop();
      await blurred.ended;
      await expectBlurError(() => blurred.setSource(trackOf(step)), 'disposed', /ended/);
    });

    it('passes frames through at sigma 0, without calling the segmenter', async () => {
      let calls = 0;
      const { blurred, shows } = await start(trackOf(step), { sigma: 0, mask: () => void calls++ });
      await shows(step);
      expect(calls).to.equal(0);
      blurred.update({ sigma: 5 });
      await shows(referenceBlur(step, { sigma: 5 }));
      blurred.update({ sigma: 0 });
      await shows(step);
    });

    it('gives up on a mask that never comes, says so, and goes on', async () => {
      const errors = [];
      let calls = 0;
      const mask = () => (++calls === 2 ? never() : calls > 2 ? upperHalf : undefined);
      const { shows } = await start(trackOf(step), { mask, onError: (error) => errors.push(error) });
      await shows(referenceBlur(step, { mask: upperHalf }), { forbidden: step });
      expect(errors.map(({ code, message }) => `${code} ${message}`).join()).to.match(
        /^timed-out .*mask.*2 seconds[^,]*,[^,]*$/,
      );
    });

    it('sends black for a disabled source, and takes a new mask, while a mask hangs', async () => {
      const errors = [];
      const source = trackOf(step);
      const { blurred, shows } = await start(source, { onError: (error) => errors.push(error) });
      await shows(referenceBlur(step, {}));
      await new Promise((called) => blurred.update({ mask: () => (called(), never()) }));
      source.enabled = false;
      await shows(paint(128, 64, () => grey(0)));
      source.enabled = true;
      await new Promise((called) => blurred.update({ mask: () => (called(), never()) }));
      blurred.update({ mask: upperHalf });
      await shows(referenceBlur(step, { mask: upperHalf }));
      expect(errors).to.deep.equal([]);
    });

    for (const processor of ['GPU', 'CPU']) {
      const onProcessor = () => {
        if (processor === 'GPU') return {};
        loseContexts(contexts);
        cleanUps.push(denyWebgl());
        return { fallback };
      };
      it(`puts a colour, an image or a changing canvas behind the subject, with no sharp frame between: ${processor}`, async () => {
        const over = (behind) =>
          paint(128, 64, (x, y) => [
            ...(y < 32 ? step : behind).data.slice(4 * (128 * y + x), 4 * (128 * y + x + 1)),
          ]);
        const flat = (level) => paint(128, 64, () => grey(level));
        const { blurred, shows } = await start(trackOf(step), {
          ...onProcessor(),
          mask: upperHalf,
          background: 'rgb(90 90 90)',
        });
        const next = (changes, expected) => (blurred.update(changes), shows(expected, { forbidden: step }));
        await next({}, over(flat(90)));
        // Only the middle half of this image covers the frame.
        const wide = paint(256, 64, (x) => grey(x < 96 ? 200 : 40));
        const cropped = paint(128, 64, (x) => grey(x < 32 ? 200 : 40));
        await next({ background: await createImageBitmap(canvasOf(wide)), sigma: 0 }, over(cropped));
        await next({ sigma: 5 }, over(referenceBlur(cropped, { sigma: 5 })));
        const canvas = canvasOf(flat(10));
        await next({ background: canvas }, over(flat(10)));
        canvas.getContext('2d').drawImage(canvasOf(flat(170)), 0, 0);
        await next({}, over(flat(170)));
        await next({ mask: () => undefined }, flat(170));
        await next({ mask: upperHalf, background: null }, referenceBlur(step, { sigma: 5, mask: upperHalf }));
        await expectBlurError(
          () => blurred.update({ background: 'beach.jpg' }),
          'invalid-option',
          /background.*"beach.jpg"/,
        );
        await expectBlurError(
          () => blurred.update({ referenceHeight: 0 }),
          'invalid-option',
          /referenceHeight/,
        );
      });

      it(`refines a bare array of confidences: ${processor}`, async () => {
        const { image: coloured, rough } = figure();
        // A grey image keeps its edges through the browser's conversion to YUV.
        const image = {
          ...coloured,
          data: coloured.data.map((value, at) => (at % 4 === 3 ? value : coloured.data[at & ~3])),
        };
        const { shows } = await start(trackOf(image), {
          ...onProcessor(),
          sigma: 4,
          mask: () => rough.data,
          refineMask: true,
        });
        await shows(referenceBlur(image, { sigma: 4, mask: rough, refineMask: true }), { levels: 10 });
      });
    }
  });
}

describe('in a hidden tab with no frame streams', () => {
  function hide() {
    const { MediaStreamTrackGenerator } = globalThis;
    delete globalThis.MediaStreamTrackGenerator;
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    cleanUps.push(
      patch(HTMLVideoElement.prototype, 'requestVideoFrameCallback', () => 0),
      () => {
        delete document.hidden;
        if (MediaStreamTrackGenerator) Object.assign(globalThis, { MediaStreamTrackGenerator });
      },
    );
  }

  it("a worker's timer drives the frames, and ends when the tab is shown", async () => {
    hide();
    let terminated = 0;
    cleanUps.push(patch(Worker.prototype, 'terminate', (original) => (terminated++, original())));
    const { blurred, shows } = await start(trackOf(step), { sigma: 3, fallback });
    await shows(referenceBlur(step, { sigma: 3 }));
    blurred.update({ sigma: 9 });
    await shows(referenceBlur(step, { sigma: 9 }));
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    expect(terminated).to.equal(1);
  });

  it('a policy that forbids workers gives one warning', async () => {
    hide();
    const policy = Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: "worker-src 'none'",
    });
    document.head.append(policy);
    const warnings = [];
    cleanUps.push(patch(console, 'warn', (_, [message]) => warnings.push(message)));
    await start(trackOf(step), { fallback });
    await start(trackOf(step), { fallback });
    await until(() => warnings.length > 0);
    expect(warnings[0]).to.include('worker-src');
    expect(warnings).to.have.length(1);
  });
});
