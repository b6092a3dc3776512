import { expectBlurOf, scene } from '@gpu-blur/testing';
import { expect, it } from 'vitest';
import { nativeOpenCv } from '../src/cpu/opencv-native.js';
import { webOpenCv } from '../src/cpu/opencv-web.js';

/** OpenCV samples the Gaussian, cuts it at three deviations and rounds its weights to 8 bits. */
const OPENCV = { max: 4, rms: 1 };

it.for([webOpenCv, nativeOpenCv])(
  'OpenCV blurs by the sigma and the edge that the table says: %o',
  { timeout: 120_000 },
  async (open, { skip }) => {
    const peer = await open();
    if (!peer) return skip();
    try {
      // The second image is larger than a pipe's buffer.
      for (const image of [scene(31, 20), scene(301, 199)]) {
        expectBlurOf(await peer.blur(image, 4), image, { sigma: 4, edge: peer.edge }, OPENCV);
        if (peer.repeat) await expect(peer.repeat()).resolves.toBeUndefined();
      }
    } finally {
      peer.close();
    }
  },
);
