import { patch } from '@gpu-blur/testing/browser';
import { randomConformance, randomReuse } from '@gpu-blur/testing/random';
import { ownDevice, throughRenderer } from '../own-device.js';

const own = await ownDevice();
const { device } = own;

// Random regions often miss the image.
console.warn = () => {};

// The renderer's textures get one more usage, so that the test can fill them with rubbish between calls.
const scratchTextures = new Set();
patch(device, 'createTexture', (original, [descriptor]) => {
  if (descriptor.label !== 'gpu-blur') return original();
  descriptor.usage |= GPUTextureUsage.COPY_DST;
  const texture = original();
  scratchTextures.add(texture);
  return texture;
});
patch(
  GPUTexture.prototype,
  'destroy',
  (original, _, texture) => (scratchTextures.delete(texture), original()),
);

function poison(byte) {
  for (const texture of scratchTextures) {
    const { width, height, format } = texture;
    const bytesPerRow = (width * Number(/\d+/.exec(format))) / 2;
    device.queue.writeTexture({ texture }, new Uint8Array(bytesPerRow * height).fill(byte), { bytesPerRow }, [
      width,
      height,
    ]);
  }
}

describe('BlurRenderer', () => randomConformance(it, { blur: throughRenderer(own), poison }, [41, 42, 43]));
describe('BlurRenderer with a version (long)', () =>
  randomReuse(it, throughRenderer(own, { version: 1 }), 44));
