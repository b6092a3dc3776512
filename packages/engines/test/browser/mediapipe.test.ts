import { BlurError, mediapipeMask } from '@gpu-blur/engines/mediapipe';
import { patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';

/** A frame of one grey level. The fake segmenters give that level as their confidence. */
function greyFrame(level, { width = 1280, height = 720, timestamp = 0 } = {}) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillStyle = `rgb(${level} ${level} ${level})`;
  context.fillRect(0, 0, width, height);
  const frame = new VideoFrame(context.canvas, { timestamp });
  frames.push(frame);
  return frame;
}
const frames = [];
afterEach(() => frames.splice(0).forEach((frame) => frame.close()));

const levelOfCanvas = (canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0];
const levelOfMask = ({ data }) => Math.round(255 * data[0]);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('The call succeeded.'),
    (error) => error,
  );

/** Each `send` waits in `pending` until the test calls its `answer` or `fail`. */
function fakeSelfieSegmentation() {
  let listener;
  const pending = [];
  function send({ image }) {
    const mask = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    const context = mask.getContext('2d');
    context.fillStyle = `rgb(255 0 0 / ${levelOfCanvas(image) / 255})`;
    context.fillRect(0, 0, mask.width, mask.height);
    return new Promise((done, fail) =>
      pending.push({ answer: () => done(listener({ image, segmentationMask: mask })), fail }),
    );
  }
  async function nextSend() {
    await until(() => pending.length);
    return pending.shift();
  }
  return { initialize: async () => {}, onResults: (given) => (listener = given), send, nextSend, pending };
}

/** `classes` turns the frame's level into one confidence for each mask. Closing a result wipes its masks. */
function fakeImageSegmenter(classes) {
  const segmenter = { timestamps: [], open: 0, segment: () => expect.fail('The mode is VIDEO.') };
  segmenter.segmentForVideo = (image, timestamp) => {
    const { width, height } = image;
    const arrays = classes(levelOfCanvas(image) / 255)?.map((value) =>
      new Float32Array(width * height).fill(value),
    );
    segmenter.timestamps.push(timestamp);
    segmenter.open++;
    return {
      confidenceMasks: arrays?.map((values) => ({ width, height, getAsFloat32Array: () => values })),
      close() {
        segmenter.open--;
        arrays?.forEach((values) => values.fill(NaN));
      },
    };
  };
  return segmenter;
}

describe('mediapipeMask', () => {
  it('refuses what is not a segmenter', () => {
    for (const wrong of [undefined, null, 'selfie', {}, () => {}])
      expect(() => mediapipeMask(wrong)).to.throw(BlurError, /must be an ImageSegmenter.*SelfieSegmentation/);
    expect(() => mediapipeMask(Promise.resolve())).to.throw(BlurError, /must be awaited/);
  });

  it('refuses a frame without pixels', async () => {
    const mask = mediapipeMask(fakeImageSegmenter((level) => [level]));
    const closed = greyFrame(0);
    closed.close();
    for (const frame of [closed, document.createElement('video'), undefined])
      expect(await failureOf(mask(frame))).to.include({ name: 'BlurError', code: 'invalid-source' });
  });

  describe('with an ImageSegmenter', () => {
    it('gives a small mask in the shape of each frame, which outlives the closed result', async () => {
      const segmenter = fakeImageSegmenter((level) => [level]);
      const mask = mediapipeMask(segmenter);
      const wide = await mask(greyFrame(51));
      const tall = await mask(greyFrame(204, { width: 480, height: 640 }));
      expect([wide.width, wide.height, levelOfMask(wide)]).to.eql([256, 144, 51]);
      expect([tall.width, tall.height, levelOfMask(tall)]).to.eql([192, 256, 204]);
      expect(segmenter.open).to.equal(0);
    });

    it('takes every class but the background as the person', async () => {
      const mask = mediapipeMask(fakeImageSegmenter(() => [0.2, 0.5, 0.3]));
      expect(levelOfMask(await mask(greyFrame(0)))).to.equal(204);
    });

    it('names the option that confidence masks need', async () => {
      const segmenter = fakeImageSegmenter(() => undefined);
      expect((await failureOf(mediapipeMask(segmenter)(greyFrame(0)))).message).to.include(
        'outputConfidenceMasks',
      );
      expect(segmenter.open).to.equal(0);
    });

    it('sends rising timestamps when the camera changes and the clock stands still', async () => {
      const segmenter = fakeImageSegmenter((level) => [level]);
      const restore = patch(performance, 'now', () => 500);
      const calls = [9e6, 0, 0].map((timestamp) => mediapipeMask(segmenter)(greyFrame(0, { timestamp })));
      await Promise.all(calls).finally(restore);
      expect(segmenter.timestamps).to.eql([500, 501, 502]);
    });
  });

  describe('with a SelfieSegmentation', () => {
    let segmenter, mask, now, restore;
    beforeEach(() => {
      segmenter = fakeSelfieSegmentation();
      mask = mediapipeMask(segmenter);
      now = 0;
      restore = patch(performance, 'now', () => now);
    });
    afterEach(() => restore());

    async function expectNextCallToWork() {
      const call = mask(greyFrame(204));
      (await segmenter.nextSend()).answer();
      expect(levelOfMask(await call)).to.equal(204);
    }

    it('gives each of two tracks the mask of its own frame', async () => {
      const calls = [mask(greyFrame(51)), mediapipeMask(segmenter)(greyFrame(204))];
      const first = await segmenter.nextSend();
      expect(segmenter.pending).to.be.empty;
      first.answer();
      (await segmenter.nextSend()).answer();
      expect((await Promise.all(calls)).map(levelOfMask)).to.eql([51, 204]);
    });

    it('goes on after a call that hangs, and does not take its late result for another', async () => {
      void mask(greyFrame(51));
      const hanging = await segmenter.nextSend();
      now += 2000;
      await expectNextCallToWork();
      const call = mask(greyFrame(102));
      const current = await segmenter.nextSend();
      hanging.answer();
      await new Promise((wake) => setTimeout(wake));
      current.answer();
      expect(levelOfMask(await call)).to.equal(102);
    });

    it('goes on after a call that fails', async () => {
      const failure = failureOf(mask(greyFrame(51)));
      (await segmenter.nextSend()).fail('broken');
      expect(await failure).to.equal('broken');
      await expectNextCallToWork();
    });

    it('loads a slow model once, and skips the frames that were closed meanwhile', async () => {
      const loads = [];
      segmenter.initialize = () => new Promise((done) => loads.push(done));
      const givenUp = greyFrame(51);
      const failure = failureOf(mask(givenUp));
      givenUp.close();
      now += 10_000;
      const working = expectNextCallToWork();
      expect(loads).to.have.length(1);
      loads[0]();
      await working;
      expect((await failure).code).to.equal('invalid-source');
    });
  });
});
