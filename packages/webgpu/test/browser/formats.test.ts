import {
  driftOf,
  EDGES,
  expectBlurOf,
  expectFieldBlurOf,
  expectSameBytes,
  grey,
  METHODS,
  paint,
  premultiplied,
  scene,
  signedField,
  translucent,
} from '@gpu-blur/testing';
import { pixelsOf } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgpu';
import { expect } from 'chai';
import { ownDevice } from '../own-device.js';

// Compatibility mode lacks bgra8unorm-srgb.
const { device, input, output, upload, read } = await ownDevice(navigator.gpu, 'core');
const renderer = new BlurRenderer(device);

const mapped = (pixels, change) => ({ ...pixels, data: pixels.data.map(change) });
const inOrderOf = (format, pixels) =>
  format.startsWith('bgra') ? mapped(pixels, (value, at) => (at % 2 ? value : pixels.data[at ^ 2])) : pixels;

describe('8-bit textures', () => {
  const FORMATS = ['rgba8unorm', 'bgra8unorm', 'rgba8unorm-srgb', 'bgra8unorm-srgb'];

  it('give the same stored values, from any format into any other', async () => {
    const image = translucent(61, 43);
    for (const [index, from] of FORMATS.entries()) {
      const source = input(inOrderOf(from, premultiplied(image)), from);
      for (const to of [from, FORMATS[(index + 1) % 4]]) {
        for (const options of [{ sigma: 3 }, { sigma: 3, light: 'linear' }, { sigma: 0 }]) {
          const target = output(image, to);
          renderer.render(source, target, options);
          const result = inOrderOf(to, await read(target));
          if (options.sigma) expectBlurOf(result, image, options);
          else expectSameBytes(result.data, premultiplied(image).data, `${from} to ${to}`);
        }
      }
    }
  });

  it('that are -srgb and said to be linear are blurred as light', async () => {
    const image = scene(61, 43);
    const target = output(image, 'rgba8unorm-srgb');
    renderer.render({ texture: input(image, 'rgba8unorm-srgb'), linear: true }, target, { sigma: 3 });
    expectBlurOf(await read(target), image, { sigma: 3, light: 'linear' });
  });

  it('may be a canvas, the input itself, or a map of one channel', async () => {
    const image = scene(61, 43);
    const context = new OffscreenCanvas(61, 43).getContext('webgpu');
    context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat() });
    renderer.render(upload(image), context.getCurrentTexture(), { sigma: 5 });
    expectBlurOf(pixelsOf(context.canvas), image, { sigma: 5 });

    const both = input(image, 'rgba8unorm', GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC);
    const mask = { width: 4, height: 1, channels: 1, data: Uint8Array.of(255, 255, 0, 0) };
    renderer.render(both, both, { sigma: 0.7, mask: input(mask, 'r8unorm') });
    expectBlurOf(await read(both), image, { sigma: 0.7, mask });
  });

  it('that are upside down get their shapes the right way up', async () => {
    const image = scene(61, 43);
    const target = output(image);
    renderer.render({ texture: upload(image), flipY: true }, target, { regions: 'xywh(0 0 30 10)' });
    expectBlurOf(await read(target), image, { regions: 'xywh(0 33 30 10)' });
  });
});

describe('float textures', () => {
  async function blurred(field, options, bits = 32) {
    const Type = bits === 32 ? Float32Array : Float16Array;
    const format = `${'rgba'.slice(0, field.channels)}${bits}float`;
    const target = output(options.resize ?? field, `rgba${bits}float`);
    renderer.render(input({ ...field, data: Type.from(field.data) }, format), target, options);
    const all = await read(target, Type);
    const data = Float32Array.from(all.data).filter((_, index) => index % 4 < field.channels);
    return { ...all, data, channels: field.channels };
  }

  // The tolerances are shares of the range, and the same as on WebGL.
  for (const [method, tolerance] of Object.entries({
    gaussian: 2e-3,
    separable: 2e-4,
    box: 1e-6,
    mean: 1e-6,
  })) {
    it(`keep 32 bits under ${method} (long)`, async () => {
      for (const [index, edge] of EDGES.entries()) {
        // Half floats would overflow.
        const field = mapped(
          signedField(method === 'box' ? 600 : 67, 45, [1, 2, 4, 4][index]),
          (value) => 1e6 * value,
        );
        for (const sigma of [0.7, [5, 11]]) {
          const options = { method, edge, sigma };
          expectFieldBlurOf(await blurred(field, options), field, options, tolerance);
        }
      }
    });
  }

  it('take a box that is wider than they are, and keep their mean', async () => {
    const field = signedField(37, 9, 2);
    for (const edge of EDGES)
      for (const radius of [18, 100.25]) {
        const options = { method: 'box', edge, radius };
        const result = await blurred(field, options);
        expectFieldBlurOf(result, field, options, 1e-6);
        if (edge === 'mirror') expect(driftOf(result, field)).to.be.below(1e-6);
      }
  });

  it('keep small values beside a spike', async () => {
    const field = mapped(signedField(64, 8), (_, index) => (index ? 0.001 : 1e20));
    const { data } = await blurred(field, { method: 'box', radius: 3 });
    expect([...data.subarray(10, 64)]).to.deep.equal([...field.data.subarray(10, 64)]);
  });

  it('of 16 bits keep values above 1 and below 0', async () => {
    const field = mapped(signedField(48, 40, 4), (value) => 8 * value - 2);
    for (const options of [{ sigma: 4 }, { method: 'box' }, { regions: 'circle(15px)' }])
      expectFieldBlurOf(await blurred(field, options, 16), field, options, 5e-3);
  });

  for (const bits of [16, 32]) {
    it(`of ${bits} bits keep a NaN or an infinity to a speck (long)`, async () => {
      const even = { data: new Float32Array(4 * 64 * 48).fill(0.5), width: 64, height: 48, channels: 4 };
      const mask = upload(paint(2, 2, () => grey(40)));
      for (const options of [
        ...METHODS.map((method) => ({ method, sigma: 4 })),
        ...[0, 1, 16].map((sigma) => ({ sigma })),
        { light: 'linear' },
        { ramp: 'linear-gradient(0, 1)' },
        { regions: 'circle(20px)', mask },
      ]) {
        for (const value of [NaN, Infinity]) {
          const { data } = await blurred(
            mapped(even, (good, index) => (index >> 2 === 21 * 64 + 30 ? value : good)),
            options,
            bits,
          );
          const off = data.filter((each, index) => index % 4 === 0 && !(Math.abs(each - 0.5) <= 0.02));
          expect(data.every(Number.isFinite), JSON.stringify(options)).to.equal(true);
          expect(off.length, `${value} ${JSON.stringify(options)}`).to.be.at.most(9);
        }
      }
    });
  }
});
