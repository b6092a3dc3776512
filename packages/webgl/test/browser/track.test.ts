import { referenceBlur } from '@gpu-blur/math';
import { expectBlurError, expectBlurOf, grey, noise, paint } from '@gpu-blur/testing';
import {
  canvasOf,
  denyWebgl,
  loseContexts,
  patch,
  pixelsOf,
  shownPixels,
  until,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blurTrack } from '@gpu-blur/webgl';
import { gpuIsSoftware } from '@gpu-blur/webgl/internal';
import { expect } from 'chai';

const contexts = watchContexts();
const camera = async () =>
  (await navigator.mediaDevices.getUserMedia({ video: { width: 320, height: 240 } })).getVideoTracks()[0];

function watch(track) {
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    autoplay: true,
    srcObject: new MediaStream([track]),
  });
  document.body.append(video);
  return async () => (video.readyState >= 2 ? pixelsOf(await createImageBitmap(video)) : undefined);
}

it('a track gives the colours of YUV frames, however they are stored', async function () {
  if (!globalThis.MediaStreamTrackGenerator) this.skip();
  const bt601 = { matrix: 'smpte170m', primaries: 'bt709', transfer: 'iec61966-2-1', fullRange: true };
  const bt709 = { matrix: 'bt709', primaries: 'bt709', transfer: 'bt709', fullRange: false };
  const source = new MediaStreamTrackGenerator({ kind: 'video' });
  // At sigma 0 the frames would be passed through, and not converted.
  const blurred = await blurTrack(source, { sigma: 0.01 });
  const reader = new MediaStreamTrackProcessor({ track: blurred.track }).readable.getReader();
  const writer = source.writable.getWriter();
  for (const [format, colorSpace, width, height] of [
    ['I420', bt709, 48, 30],
    ['NV12', bt709, 30, 48],
    ['I420', bt601, 21, 13],
  ]) {
    // With a GPU the browser converts. It uploads NV12 from memory without smoothing the chroma, unlike `drawImage`.
    if (format === 'NV12' && !gpuIsSoftware()) continue;
    const [columns, rows] = [width, height].map((side) => Math.ceil(side / 2));
    const bytes = noise(width, height).data.map((value) => 16 + 0.85 * value);
    const chromaAt = (kind, x, y) => {
      const texel = Math.min(Math.max(y, 0), rows - 1) * columns + Math.min(Math.max(x, 0), columns - 1);
      return bytes[width * height + (format === 'NV12' ? 2 * texel + kind : kind * columns * rows + texel)];
    };
    const [red, blue] = colorSpace === bt709 ? [0.2126, 0.0722] : [0.299, 0.114];
    const converted = paint(width, height, (x, y) => {
      const [across, down] = [x, y].map((at) => (at >> 1) + (at % 2 ? 1 : -1));
      const [u, v] = [0, 1].map((kind) => {
        const inRow = (row) => 0.75 * chromaAt(kind, x >> 1, row) + 0.25 * chromaAt(kind, across, row);
        return (0.75 * inRow(y >> 1) + 0.25 * inRow(down) - 128) * (colorSpace.fullRange ? 1 : 255 / 224);
      });
      const stored = bytes[y * width + x];
      const luma = colorSpace.fullRange ? stored : ((stored - 16) * 255) / 219;
      const [r, b] = [luma + 2 * (1 - red) * v, luma + 2 * (1 - blue) * u];
      return [r, (luma - red * r - blue * b) / (1 - red - blue), b, 255];
    });
    const init = { format, colorSpace, codedWidth: width, codedHeight: height, timestamp: width };
    const given = new VideoFrame(bytes, init);
    const expected = gpuIsSoftware() ? converted : shownPixels(given);
    await writer.write(given);
    const { value: frame } = await reader.read();
    expectBlurOf(pixelsOf(await createImageBitmap(frame)), expected, { sigma: 0 });
    frame.close();
  }
  blurred.stop();
});

for (const path of ['frame streams', 'a canvas stream']) {
  describe(`blurTrack with ${path}`, () => {
    const { MediaStreamTrackGenerator } = globalThis;
    before(function () {
      if (path === 'a canvas stream') delete globalThis.MediaStreamTrackGenerator;
      else if (!MediaStreamTrackGenerator) this.skip();
    });
    after(() => MediaStreamTrackGenerator && Object.assign(globalThis, { MediaStreamTrackGenerator }));

    const step = paint(128, 64, (x) => grey(x < 64 ? 0 : 255));
    // One level more than for an image, for the conversions to YUV and back.
    const matches = ({ data }, expected) =>
      data.every((value, index) => Math.abs(value - expected[index]) <= 3);
    const isBlack = ({ data }) => data.every((value, index) => index % 4 === 3 || value === 0);
    async function expectToShow(start, changes) {
      const canvas = canvasOf(step);
      const repaint = setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 30);
      const blurred = await blurTrack(canvas.captureStream().getVideoTracks()[0], start);
      const frame = watch(blurred.track);
      let options = start;
      let previous;
      for (const change of [{}, ...changes]) {
        blurred.update(change);
        options = { ...options, ...change };
        const expected = referenceBlur(step, options).data;
        await until(async () => {
          const seen = await frame();
          if (!seen) return false;
          if (matches(seen, expected)) return true;
          expect(previous ? matches(seen, previous) : isBlack(seen), 'a wrong frame came first').to.equal(
            true,
          );
          return false;
        });
        previous = expected;
      }
      await expectBlurError(() => blurred.update({ sigma: -1 }), 'invalid-option', /sigma/);
      blurred.stop();
      clearInterval(repaint);
    }

    it('follows its options and mask as they change', () =>
      expectToShow({ sigma: 4 }, [
        { sigma: 12 },
        { mask: paint(128, 64, (_, y) => grey(y < 32 ? 255 : 0)) },
      ]));

    it('takes a fallback where there is no WebGL2', async () => {
      loseContexts(contexts);
      const restore = denyWebgl();
      const source = await camera();
      await expectBlurError(() => blurTrack(source), 'webgl-unavailable', /WebGL2/);
      source.stop();
      const fallback = (pixels, options) => ({
        width: pixels.width,
        height: pixels.height,
        data: Uint8ClampedArray.from(referenceBlur(pixels, options).data),
      });
      await expectToShow({ sigma: 5, fallback }, []).finally(restore);
    });

    it('drops frames that it cannot keep up with, closes all it takes, and ends with the camera', async () => {
      const frames = [];
      const record = (frame) => frame instanceof VideoFrame && frames.push(frame);
      const restore = patch(
        WritableStreamDefaultWriter.prototype,
        'write',
        (original, [frame]) => (record(frame), original()),
      );
      const times = [];
      let width;
      const source = await camera();
      const blurred = await blurTrack(source, {
        async mask(frame) {
          record(frame);
          width = frame.displayWidth ?? frame.videoWidth;
          times.push(frame.timestamp ?? 1e6 * frame.currentTime);
          await new Promise((wake) => setTimeout(wake, 200));
        },
      });
      const frame = watch(blurred.track);
      await until(async () => times.length > 5 && (await frame())?.width === width);
      // A queue would hand over consecutive frames, 50 ms apart.
      expect((times[5] - times[2]) / 3).to.be.above(120_000);
      source.stop();
      await blurred.ended;
      expect(blurred.track.readyState).to.equal('ended');
      await until(() => frames.every((each) => each.format === null));
      restore();
    });

    it('goes black while its source is disabled, and comes back', async () => {
      const source = await camera();
      const blurred = await blurTrack(source, { sigma: 40 });
      const frame = watch(blurred.track);
      const brightest = async () =>
        (await frame())?.data.reduce(
          (most, value, index) => (index % 4 < 3 ? Math.max(most, value) : most),
          0,
        );
      for (const enabled of [true, false, true]) {
        source.enabled = enabled;
        await until(async () => (enabled ? (await brightest()) > 30 : (await brightest()) <= 2));
      }
      source.stop();
    });

    it('refuses options that would drop every frame', async () => {
      const source = await camera();
      const blurred = await blurTrack(source);
      const closed = await createImageBitmap(canvasOf(step));
      closed.close();
      for (const [options, code, message] of [
        [{ mask: 'person.png' }, 'invalid-source', /mask.*"person.png"/],
        [{ mask: closed }, 'invalid-source', /mask.*closed/],
        [{ sigmaMap: () => step }, 'invalid-source', /sigmaMap.*function/],
        [{ sigmaMap: { ...step, width: 3 } }, 'invalid-source', /sigmaMap.*length/],
        [{ colorSpace: 'cmyk' }, 'invalid-option', /colorSpace/],
        [{ fallback: 'cpu' }, 'invalid-option', /fallback/],
        [12, 'invalid-option', /options/],
      ]) {
        await expectBlurError(() => blurred.update(options), code, message);
        await expectBlurError(() => blurTrack(source, options), code, message);
      }
      source.stop();
    });

    it('reports a frame that fails, and does not pass it on', async () => {
      const errors = [];
      const source = await camera();
      let attempts = 0;
      const blurred = await blurTrack(source, {
        mask: () => (attempts++, 'no image'),
        onError: (error) => errors.push(error.code),
      });
      const frame = watch(blurred.track);
      await until(() => attempts > 3);
      expect(errors).to.deep.equal(['invalid-source']);
      expect((await frame())?.data.some((value, index) => index % 4 < 3 && value > 0)).to.not.equal(true);
      blurred.stop();
      expect(source.readyState).to.equal('live');
      source.stop();
      await expectBlurError(() => blurTrack(source), 'invalid-source', /ended/);
    });
  });
}
