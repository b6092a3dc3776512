// The whole way: a camera that shows the portrait, the real segmenter, the blur, and a peer connection.
import { mediapipeMask } from '@gpu-blur/engines/mediapipe';
import { loadImage, pixelsOf, until } from '@gpu-blur/testing/browser';
import { blurTrack } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { contrastIn, frameOf, play } from '../browser/frames.js';
import { createSelfieSegmentation, portraitOrSkip } from '../browser/segmenters.js';

const FACE = { x: 185, y: 85, width: 80, height: 80 };
const BACKGROUND = {
  flag: { x: 0, y: 0, width: 60, height: 120 },
  shuttle: { x: 380, y: 40, width: 80, height: 180 },
};

/** Without ICE servers, the two peers find each other by their own addresses. */
async function sendLocally(track) {
  const peers = [0, 1].map(() => new RTCPeerConnection({ iceServers: [] }));
  const [sender, receiver] = peers;
  const describe = async (peer) => {
    await peer.setLocalDescription();
    await until(() => peer.iceGatheringState === 'complete');
    return peer.localDescription;
  };
  // The encoder would otherwise lower the resolution on a busy machine.
  track.contentHint = 'detail';
  sender.addTrack(track);
  await receiver.setRemoteDescription(await describe(sender));
  await sender.setRemoteDescription(await describe(receiver));
  return { track: receiver.getReceivers()[0].track, close: () => peers.forEach((peer) => peer.close()) };
}

describe('A call', () => {
  it('delivers the face sharp and the background blurred', async function () {
    const portrait = pixelsOf(await loadImage(await portraitOrSkip(this)));
    const [camera] = (await navigator.mediaDevices.getUserMedia({ video: true })).getVideoTracks();
    const segmenter = await createSelfieSegmentation();
    await segmenter.initialize();
    const errors = [];
    const blurred = await blurTrack(camera, {
      sigma: 12,
      mask: mediapipeMask(segmenter),
      refineMask: true,
      // A busy machine may drop a slow frame.
      onError: (error) => error.code !== 'timed-out' && errors.push(error),
    });
    const call = await sendLocally(blurred.track);
    const video = await play(call.track);
    // The face keeps about 0.85 of its contrast. The background keeps about 0.25, part of it from the codec's blocks.
    const contrastKept = (frame, box) => contrastIn(frame, box) / contrastIn(portrait, box);

    // The encoder starts at a low quality, so the face may take a few frames. The background must never be sharp.
    await until(() => {
      const frame = frameOf(video);
      expect([frame.width, frame.height]).to.eql([portrait.width, portrait.height]);
      for (const [name, box] of Object.entries(BACKGROUND))
        expect(contrastKept(frame, box), name).to.be.below(0.4);
      return contrastKept(frame, FACE) > 0.75;
    });
    expect(errors).to.be.empty;

    call.close();
    blurred.stop();
    camera.stop();
  });
});
