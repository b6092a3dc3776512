// Runs the manual's processor, as it is printed, with LiveKit's own client. That needs no server.
import { patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { contrastIn, frameOf, play } from './frames.js';

/** A camera that shows black stripes on a colour. */
function stripedCamera(colour) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 320, height: 180 });
  const context = canvas.getContext('2d');
  const stream = canvas.captureStream();
  // LiveKit asks for a size, which a camera can give, but the track of a canvas in Firefox cannot.
  stream.getVideoTracks()[0].applyConstraints = async () => {};
  (function paint() {
    for (let x = 0; x < canvas.width; x += 4) {
      context.fillStyle = x % 8 ? colour : 'black';
      context.fillRect(x, 0, 4, canvas.height);
    }
    if (stream.active) requestAnimationFrame(paint);
  })();
  return stream;
}

const leftHalf = () => ({ data: Float32Array.of(1, 1, 0, 0), width: 4, height: 1 });
const SUBJECT = { x: 10, y: 10, width: 60, height: 160 };
const BACKGROUND = { ...SUBJECT, x: 250 };

/** Waits for a frame of the camera with or without red, and checks where it is sharp. */
async function expectBlurredBackground(track, { hasRed }) {
  const video = await play(track.mediaStreamTrack);
  let frame;
  await until(() => {
    frame = frameOf(video);
    const [red, green] = frame.data.subarray(4 * 280);
    return green > 50 && red > 50 === hasRed;
  });
  expect(contrastIn(frame, SUBJECT)).to.be.above(100);
  expect(contrastIn(frame, BACKGROUND)).to.be.below(3);
}

describe("The manual's processor for LiveKit", () => {
  let restore;
  before(() => {
    restore = patch(navigator.mediaDevices, 'getUserMedia', async (_, [{ video }]) =>
      stripedCamera(JSON.stringify(video).includes('back') ? 'lime' : 'white'),
    );
  });
  after(() => restore());

  it('blurs, follows a camera switch, keeps its updated options and ends with the track', async () => {
    window.mask = leftHalf;
    const { track, processor } = await import('/current/livekit.bundle');
    await expectBlurredBackground(track, { hasRed: true });

    await track.restartTrack({ deviceId: 'back' });
    await expectBlurredBackground(track, { hasRed: false });

    processor.update({ sigma: 0, background: 'blue' });
    await track.restartTrack({ deviceId: 'front' });
    const video = await play(track.mediaStreamTrack);
    await until(() => frameOf(video).data[4 * 280 + 2] > 240 && frameOf(video).data[4 * 280] < 15);

    const { processedTrack } = processor;
    track.stop();
    await until(() => processedTrack.readyState === 'ended');
  });
});
