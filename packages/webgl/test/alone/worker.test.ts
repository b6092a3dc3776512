import { expectBlurOf, expectSameBytes, scene } from '@gpu-blur/testing';
import { blobOf, pixelsOf } from '@gpu-blur/testing/browser';

it('works in a worker', async () => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(await blobOf(scene(40, 30)));
  const { data } = await new Promise((done, fail) =>
    Object.assign(worker, { onmessage: done, onerror: fail }),
  );
  expectBlurOf(data.pixels, scene(40, 30), { sigma: 5 });
  expectSameBytes(pixelsOf(data.bitmap).data, data.pixels.data, 'the bitmap');
});
