import { expectBlurOf, noise, scene, translucent, VARYING } from '@gpu-blur/testing';
import {
  canvasOf,
  VIDEOS,
  loadVideo,
  patch,
  pixelsOf,
  shownPixels,
  TAGGED_VIDEOS,
  until,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData, blurTrack } from '@gpu-blur/webgl';
import { expect } from 'chai';

/** Each call comes after an unrelated image of the same size, and twice, since the first of a kind is checked. */
async function expectAsDrawn(source) {
  const shown = shownPixels(source);
  expect(new Set(shown.data).size).to.be.above(4);
  const held = new BlurPicture(source);
  for (const options of [{ sigma: 0 }, { sigma: 3 }]) {
    await blurToImageData(noise(shown.width, shown.height), options);
    expectBlurOf(await blurToImageData(source, options), shown, options);
    expectBlurOf(pixelsOf(await blur(source, options)), shown, options);
    expectBlurOf(await held.blurToImageData(options), shown, options);
  }
  held.dispose();
  const image = scene(50, 40);
  for (const name of ['sigmaMap', 'mask'])
    expectBlurOf(await blurToImageData(image, { [name]: source }), image, { [name]: shown }, VARYING);
}

describe('what drawImage shows is what is blurred, for', () => {
  for (const name of VIDEOS) it(`the video ${name}`, async () => expectAsDrawn(await loadVideo(name)));

  for (const init of [
    { displayWidth: 120, displayHeight: 40 },
    { displayWidth: 48, displayHeight: 27 },
    { rotation: 90 },
    { rotation: 180 },
    { flip: true },
    { visibleRect: { x: 16, y: 8, width: 64, height: 40 } },
    { visibleRect: { x: 16, y: 8, width: 64, height: 40 }, displayWidth: 96, displayHeight: 54 },
  ]) {
    it(`a VideoFrame with ${JSON.stringify(init)}`, async () => {
      const frame = new VideoFrame(canvasOf(scene(96, 54)), { timestamp: 0, ...init });
      await expectAsDrawn(frame).finally(() => frame.close());
    });
  }

  it('a translucent VideoFrame', async () => {
    const frame = new VideoFrame(canvasOf(translucent(64, 48)), { timestamp: 0 });
    await expectAsDrawn(frame).finally(() => frame.close());
  });

  it('a camera that is scaled', async () => {
    const stream = await navigator.mediaDevices.getUserMedia({ video: { width: 480, height: 270 } });
    const [camera] = stream.getVideoTracks();
    const play = async (srcObject) => {
      const video = Object.assign(document.createElement('video'), { muted: true, srcObject });
      await video.play();
      return video;
    };
    const video = await play(stream);
    // The camera moves on between two reads, so this waits for two that met the same frame.
    await until(async () => {
      const [shown, blurred] = [shownPixels(video), await blurToImageData(video, { sigma: 0 })];
      return (
        shown.data.every((value, index) => Math.abs(value - blurred.data[index]) <= 2) &&
        shown.data[3] === 255
      );
    });

    const errors = [];
    let shown;
    const blurred = await blurTrack(camera, {
      sigma: 500,
      onError: (error) => errors.push(error),
      mask: (frame) => void (shown = shownPixels(frame)),
    });
    const output = await play(new MediaStream([blurred.track]));
    const meanGreen = ({ data }) =>
      data.reduce((sum, value, index) => sum + (index % 4 === 1) * value, 0) / (data.length / 4);
    await until(
      () =>
        shown &&
        output.videoWidth === 480 &&
        meanGreen(shown) > 20 &&
        Math.abs(meanGreen(shownPixels(output)) - meanGreen(shown)) < 6,
    );
    expect(errors).to.deep.equal([]);
    camera.stop();
  });
});

describe('colours are those of drawImage', () => {
  const options = { sigma: 2 };

  async function expectColorsAsDrawn(source) {
    await expectAsDrawn(source);
    const colorSpace = 'display-p3';
    const [shown, wide] = [shownPixels(source, colorSpace), { ...options, colorSpace }];
    expectBlurOf(await blurToImageData(source, wide), shown, options);
    expectBlurOf(pixelsOf(await blur(source, wide), colorSpace), shown, options);
    const context = new OffscreenCanvas(1, 1).getContext('2d', { colorSpace });
    const held = new BlurPicture(source);
    await held.drawTo(context, wide).finally(() => held.dispose());
    expectBlurOf(pixelsOf(context.canvas, colorSpace), shown, options);
  }

  for (const name of TAGGED_VIDEOS) {
    it(`for the video ${name} and its frame`, async () => {
      const video = await loadVideo(name);
      await expectColorsAsDrawn(video);
      const frame = new VideoFrame(video);
      await expectColorsAsDrawn(frame).finally(() => frame.close());
    });
  }

  it('for an HDR frame that is stored as RGB', async () => {
    const colorSpace = { primaries: 'bt2020', transfer: 'hlg', matrix: 'rgb', fullRange: true };
    const init = { format: 'RGBX', codedWidth: 96, codedHeight: 54, timestamp: 0, colorSpace };
    const frame = new VideoFrame(scene(96, 54).data, init);
    await expectColorsAsDrawn(frame).finally(() => frame.close());
  });

  it('when one element changes its source', async () => {
    const video = await loadVideo('bt709');
    const held = new BlurPicture(video);
    await held.blurToImageData(options);
    for (const [name, colorSpace] of [
      ['hlg-10-bit', 'display-p3'],
      ['display-p3', 'srgb'],
    ]) {
      await loadVideo(name, video);
      const shown = shownPixels(video, colorSpace);
      expectBlurOf(await blurToImageData(video, { ...options, colorSpace }), shown, options);
      // Another colour space makes it upload the video again, with no `update`.
      if (shown.colorSpace)
        expectBlurOf(await held.blurToImageData({ ...options, colorSpace }), shown, options);
    }
    held.dispose();
  });

  it('in a track whose frames change their colour space', async function () {
    if (!globalThis.MediaStreamTrackGenerator) this.skip();
    const source = new MediaStreamTrackGenerator({ kind: 'video' });
    const blurred = await blurTrack(source, options);
    const reader = new MediaStreamTrackProcessor({ track: blurred.track }).readable.getReader();
    const writer = source.writable.getWriter();
    for (const [timestamp, name] of TAGGED_VIDEOS.entries()) {
      const video = await loadVideo(name);
      await writer.write(new VideoFrame(video, { timestamp }));
      const { value: frame } = await reader.read();
      expectBlurOf(shownPixels(frame), shownPixels(video), options);
      frame.close();
    }
    blurred.stop();
  });

  it('while ordinary video is still uploaded directly', async function () {
    // Firefox uploads a drawn copy of every video.
    if (navigator.userAgent.includes('Firefox')) this.skip();
    for (const name of ['plain', 'bt709', 'bt709-10-bit', 'ntsc', 'wipe']) {
      const video = await loadVideo(name);
      const frame = new VideoFrame(video);
      const uploaded = [];
      const restore = patch(WebGL2RenderingContext.prototype, 'texImage2D', (original, args) => {
        if (args.at(-1)) uploaded.push(args.at(-1));
        return original();
      });
      await Promise.all([blur(video), blur(frame)]).finally(restore);
      frame.close();
      expect(uploaded, name).to.have.ordered.members([video, frame]);
    }
  });
});
