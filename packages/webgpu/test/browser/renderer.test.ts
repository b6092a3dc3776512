import { expectBlurError, expectBlurOf, landscape, scene } from '@gpu-blur/testing';
import { patch, until } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgpu';
import { expect } from 'chai';
import { ownDevice } from '../own-device.js';

const image = scene(64, 48);
let device, output, upload, read, expectValid, renderer, source;

beforeEach(async () => {
  ({ device, output, upload, read, expectValid } = await ownDevice());
  renderer = new BlurRenderer(device);
  source = upload(image);
});
afterEach(() => device.destroy());

/** Records a blur into an encoder. `check` compares its output with the reference. */
function recorded(options, { encoder = device.createCommandEncoder(), input = source, pixels = image } = {}) {
  const target = output(pixels);
  renderer.encode(encoder, input, target, options);
  return {
    submit: () => device.queue.submit([encoder.finish()]),
    check: async () => expectBlurOf(await read(target), pixels, { ...options, version: undefined }),
  };
}

function countCalls(owner, ...names) {
  const calls = [];
  for (const name of names) patch(owner, name, (original) => (calls.push(name), original()));
  return calls;
}

describe('blurs that are recorded before a submit', () => {
  it('are each right, in one encoder', async () => {
    const encoder = device.createCommandEncoder();
    const submits = countCalls(device.queue, 'submit');
    const blurs = [1, 2.5, 7, 30].flatMap((sigma) =>
      [{}, { method: 'box' }, { edge: 'clamp', regions: `circle(${sigma + 9}px)` }].map((others) =>
        recorded({ sigma, ...others }, { encoder }),
      ),
    );
    expect(submits).to.have.length(0);
    blurs[0].submit();
    for (const blur of blurs) await blur.check();
  });

  it('stay right while later blurs use up the uniforms and the pool, and after dispose', async () => {
    const waiting = recorded({ sigma: 9 });
    const polygons = Array.from({ length: 100 }, (_, x) => ({
      x: 0,
      y: 0,
      width: 9,
      height: 9,
      polygon: [
        [0, 0],
        [9, x],
        [0, 9],
      ],
    }));
    const target = output(image);
    for (let count = 0; count < 6; count++) renderer.render(source, target, { sigma: 2, regions: polygons });
    for (let width = 1; width < 220; width++) {
      const small = scene(width, 2);
      renderer.render(upload(small), output(small), { sigma: 2, method: 'separable' });
    }
    await device.queue.onSubmittedWorkDone();
    renderer.dispose();
    await read(target);
    waiting.submit();
    await waiting.check();
  });

  it('are right under a version, whether they are submitted in order, in reverse or never', async () => {
    const other = landscape(64, 48);
    recorded({ sigma: 20, version: 1 });
    const afterDropped = recorded({ sigma: 22, version: 1 });
    afterDropped.submit();
    await afterDropped.check();

    renderer = new BlurRenderer(device);
    renderer.render(source, output(image), { sigma: 20, version: 1 });
    const blurs = [
      recorded({ sigma: 21, version: 1 }),
      recorded({ sigma: 21, version: 2 }, { input: upload(other), pixels: other }),
      recorded({ sigma: 60, version: 1 }),
      recorded({ sigma: 21 }, { input: upload(other), pixels: other }),
    ].reverse();
    for (const blur of blurs) blur.submit();
    for (const blur of blurs) await blur.check();
  });
});

it('reuses the downsamples while the version stays, and reads the texture again when it changes', async () => {
  const target = output(image);
  const other = landscape(64, 48);
  renderer.render(source, target, { sigma: 20, version: 1 });
  device.queue.writeTexture({ texture: source }, other.data, { bytesPerRow: 256 }, [64, 48]);
  renderer.render({ texture: source, version: 1 }, target, { sigma: 21 });
  expectBlurOf(await read(target), image, { sigma: 21 });
  renderer.render(source, target, { sigma: 21, version: 2 });
  expectBlurOf(await read(target), other, { sigma: 21 });
});

it('makes no pipeline, texture or buffer during an animation that was compiled ahead (long)', async () => {
  const target = output(image);
  const sigmas = Array.from({ length: 40 }, (_, frame) => frame / 2);
  const blocking = countCalls(device, 'createRenderPipeline', 'createComputePipeline');
  await Promise.all(
    sigmas.flatMap((sigma) =>
      ['gaussian', 'box'].map((method) => renderer.compile(source, target, { sigma, method })),
    ),
  );
  expect((await read(target)).data.every((byte) => byte === 0)).to.equal(true);
  const made = countCalls(
    device,
    'createRenderPipelineAsync',
    'createTexture',
    'createBuffer',
    'createShaderModule',
  );
  // These are enough frames to fill every buffer of uniforms more than once.
  for (let frame = 0; frame < 1200; frame++) {
    const encoder = device.createCommandEncoder();
    renderer.encode(encoder, source, target, {
      sigma: sigmas[frame % 40],
      method: frame % 3 ? 'gaussian' : 'box',
    });
    device.queue.submit([encoder.finish()]);
    if (frame % 10 === 0) await device.queue.onSubmittedWorkDone();
  }
  expect([...blocking, ...made]).to.deep.equal([]);
  expectBlurOf(await read(target), image, { sigma: 19.5 });
});

it('destroys all that it made once its work has been submitted', async () => {
  const alive = new Set();
  const target = output(image);
  for (const name of ['createTexture', 'createBuffer'])
    patch(device, name, (original) => {
      const resource = original();
      alive.add(resource);
      patch(resource, 'destroy', (destroy) => (alive.delete(resource), destroy()));
      return resource;
    });
  renderer = new BlurRenderer(device);
  const encoder = device.createCommandEncoder();
  renderer.encode(encoder, source, target, { sigma: 12, version: 1 });
  renderer.encode(encoder, source, target, { method: 'box' });
  renderer.dispose();
  expect(alive.size).to.be.above(4);
  device.queue.submit([encoder.finish()]);
  await until(() => alive.size === 0);
  await expectValid();
  await expectBlurError(() => renderer.render(source, target), 'disposed', /disposed/);
});

it('names a wrong argument, and records nothing', async () => {
  const { TEXTURE_BINDING, RENDER_ATTACHMENT } = GPUTextureUsage;
  const texture = (descriptor) =>
    device.createTexture({
      size: [64, 48],
      format: 'rgba8unorm',
      usage: TEXTURE_BINDING | RENDER_ATTACHMENT,
      ...descriptor,
    });
  const encoder = device.createCommandEncoder();
  const recording = countCalls(encoder, 'beginRenderPass', 'beginComputePass', 'clearBuffer');
  const [target, widest] = [output(image), texture({ size: [device.limits.maxTextureDimension2D, 2] })];
  for (const [input, into, options, code, message] of [
    [target, target, {}, 'invalid-source', /input needs the usage TEXTURE_BINDING/],
    [source, source, {}, 'invalid-option', /output needs the usage RENDER_ATTACHMENT/],
    [source.createView(), target, {}, 'invalid-source', /input must be a GPUTexture.*GPUTextureView/],
    [source, null, {}, 'invalid-option', /output must be a GPUTexture.*null/],
    [texture({ format: 'rgba8uint' }), target, {}, 'invalid-source', /rgba8uint/],
    [texture({ sampleCount: 4 }), target, {}, 'invalid-source', /multisampled/],
    [source, texture({ format: 'depth32float' }), {}, 'invalid-option', /depth32float/],
    [source, output({ width: 65, height: 48 }), {}, 'invalid-option', /65 × 48.*64 × 48/],
    [source, target, { mask: texture({ size: [4, 4, 2] }) }, 'invalid-source', /mask must have one layer/],
    [source, target, { sigma: -1 }, 'invalid-option', /sigma/],
    [source, target, { precision: 64 }, 'invalid-option', /precision/],
    [widest, widest, { method: 'mean', edge: 'clamp' }, 'too-large', /maxTextureDimension2D/],
  ])
    await expectBlurError(() => renderer.encode(encoder, input, into, options), code, message);
  await expectBlurError(() => renderer.encode(source, target), 'invalid-option', /GPUCommandEncoder/);
  await expectBlurError(() => new BlurRenderer(navigator.gpu), 'invalid-option', /GPUDevice/);
  expect(recording).to.deep.equal([]);

  const blur = recorded({ sigma: 3 }, { encoder });
  blur.submit();
  await blur.check();
  device.destroy();
  await device.lost;
  await expectBlurError(() => renderer.render(source, target), 'context-lost', /new adapter/);
});

it('blurs an image as wide as the device allows', async () => {
  const wide = scene(device.limits.maxTextureDimension2D, 3);
  const input = upload(wide);
  for (const edge of ['mirror', 'clamp', 'transparent'])
    for (const options of [{ sigma: 1 }, { sigma: 3 }, { sigma: 12 }, { method: 'box' }]) {
      const blur = recorded({ ...options, edge }, { input, pixels: wide });
      blur.submit();
      await blur.check();
    }
});
