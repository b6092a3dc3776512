import {
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  grey,
  paint,
  scene,
  VARYING,
} from '@gpu-blur/testing';
import {
  blobOf,
  canvasOf,
  loseAtFences,
  loseContexts,
  pixelsOf,
  until,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData, blurTrack, integralImage } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { prefixSums } from './own-context.js';

const contexts = watchContexts();
const image = scene(40, 30);
const map = paint(40, 30, (x) => grey(x < 12 ? 255 : 60));

let losing;
afterEach(() => losing?.stop());

async function withHeld(source, use) {
  const held = new BlurPicture(source);
  return use(held).finally(() => held.dispose());
}

const ENTRY_POINTS = {
  blur: async (source, options) => pixelsOf(await blur(source, options)),
  blurToImageData,
  'BlurPicture.blur': (source, options) =>
    withHeld(source, async (held) => pixelsOf(await held.blur(options))),
  'BlurPicture.blurToImageData': (source, options) =>
    withHeld(source, (held) => held.blurToImageData(options)),
  'BlurPicture.drawTo': (source, options) =>
    withHeld(source, async (held) => {
      const context = document.createElement('canvas').getContext('2d');
      await held.drawTo(context, options);
      return pixelsOf(context.canvas);
    }),
};

/** Runs `check` with a loss at its first fence, then at its second, and so on until it has no more. Unless it is `warm`, each run starts on a new context. */
async function atEachFence(check, warm = true) {
  for (let chosen = 0; ; chosen++) {
    if (warm) await check();
    else loseContexts(contexts);
    losing = loseAtFences((fence) => fence === chosen);
    await check().finally(losing.stop);
    if (!losing.losses) return expect(chosen).to.be.above(0);
  }
}

describe('a context that is lost during a wait', () => {
  for (const [name, run] of Object.entries(ENTRY_POINTS)) {
    it(`does not spoil ${name}`, () =>
      atEachFence(async () => expectBlurOf(await run(image, { sigma: 2 }), image, { sigma: 2 })));

    it(`is an error of ${name} if it happens every time`, async () => {
      losing = loseAtFences(() => true);
      await expectBlurError(() => run(image, { sigma: 2 }), 'context-lost', /lost/);
    });
  }

  it('does not spoil a blur whose shaders are compiling', () =>
    atEachFence(
      async () => expectBlurOf(pixelsOf(await blur(image, { sigma: 2 })), image, { sigma: 2 }),
      false,
    ));

  for (const name of ['mask', 'sigmaMap']) {
    it(`does not spoil a blur whose only upload is its ${name}`, async () => {
      const file = await blobOf(map);
      await withHeld(image, (held) =>
        atEachFence(async () => {
          const bitmap = await held.blur({ sigma: 2, [name]: file });
          expectBlurOf(pixelsOf(bitmap), image, { sigma: 2, [name]: map }, VARYING);
        }),
      );
    });
  }

  it('does not spoil calls that overlap', () =>
    withHeld(image, (held) =>
      atEachFence(async () => {
        held.update();
        const results = [1, 2].map(async (sigma) => pixelsOf(await held.blur({ sigma })));
        for (const [index, result] of (await Promise.all(results)).entries())
          expectBlurOf(result, image, { sigma: index + 1 });
      }),
    ));

  it('does not spoil integralImage', () =>
    atEachFence(async () =>
      expectSameBytes((await integralImage(image)).data, prefixSums(image, 'both').data, 'sums'),
    ));

  it('is an error if the source has been closed meanwhile', async () => {
    const frame = new VideoFrame(canvasOf(image), { timestamp: 0 });
    await blur(frame, { sigma: 2 });
    losing = loseAtFences((fence) => fence === 0);
    const blurring = blur(frame, { sigma: 2 });
    frame.close();
    await expectBlurError(() => blurring, 'invalid-source', /closed/);
  });
});

describe('a track whose context is lost again and again', () => {
  const LOSSES = 5;

  it('passes on each frame, blurred', async function () {
    if (!globalThis.MediaStreamTrackGenerator) this.skip();
    const source = new MediaStreamTrackGenerator({ kind: 'video' });
    const errors = [];
    const blurred = await blurTrack(source, { sigma: 2, onError: (error) => errors.push(error) });
    const reader = new MediaStreamTrackProcessor({ track: blurred.track }).readable.getReader();
    const writer = source.writable.getWriter();
    let timestamp = 0;
    const nextFrame = async () => {
      await writer.write(new VideoFrame(canvasOf(image), { timestamp: timestamp++ }));
      return (await reader.read()).value;
    };
    const expectBlurred = async (frame) => {
      expectBlurOf(pixelsOf(await createImageBitmap(frame)), image, { sigma: 2 });
      frame.close();
    };
    for (let round = 0; round < LOSSES; round++) {
      await expectBlurred(await nextFrame());
      losing = loseAtFences((fence) => fence === 0);
      await expectBlurred(await nextFrame().finally(losing.stop));
      expect(losing.losses).to.equal(1);
      // Whoever reads the track may still hold a frame when the context goes.
      const frame = await nextFrame();
      loseContexts(contexts);
      await expectBlurred(frame);
    }
    blurred.stop();
    expect(errors).to.deep.equal([]);
  });

  it('goes on playing', async () => {
    const [camera] = (
      await navigator.mediaDevices.getUserMedia({ video: { width: 320, height: 240 } })
    ).getTracks();
    const errors = [];
    let frames = 0;
    const blurred = await blurTrack(camera, {
      sigma: 2,
      mask: () => void frames++,
      onError: (error) => errors.push(error),
    });
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: new MediaStream([blurred.track]),
    });
    await video.play();
    const recovered = () => {
      const framesBefore = frames;
      return until(() => frames > framesBefore + 1);
    };
    for (let round = 0; round < LOSSES; round++) {
      await recovered();
      loseContexts(contexts);
      await recovered();
      losing = loseAtFences((fence) => fence === 0);
      await until(() => losing.losses).finally(losing.stop);
    }
    await recovered();
    const { data } = pixelsOf(await createImageBitmap(video));
    expect(data.every((level, index) => index % 4 < 3 || level === 255)).to.equal(true);
    expect(errors).to.deep.equal([]);
    blurred.stop();
    camera.stop();
  });
});
