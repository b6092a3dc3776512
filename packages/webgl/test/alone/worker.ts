import { blur, blurToImageData } from '@gpu-blur/webgl';

// Imports may still be loading when the message arrives, but it is queued until this module has run.
self.onmessage = async ({ data }) => {
  self.postMessage({
    pixels: await blurToImageData(data, { sigma: 5 }),
    bitmap: await blur(data, { sigma: 5 }),
  });
};
