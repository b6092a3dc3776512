import { referenceBlur } from '@gpu-blur/math';
import {
  EDGES,
  EFFECTS,
  effectTolerance,
  EXACT_KERNEL,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  grey,
  landscape,
  MIPMAP,
  paint,
  scene,
  translucent,
  SOFT_MASK,
  VARYING,
} from '@gpu-blur/testing';
import {
  blobOf,
  canvasOf,
  denyWebgl,
  loseContexts,
  patch,
  pixelsOf,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData, integralImage } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { blurInCells, corner, HEIGHT, terraces, WIDTH } from './in-cells.js';
import { prefixSums } from './own-context.js';

const contexts = watchContexts();
const gl = WebGL2RenderingContext.prototype;
const picture = scene(90, 61);

describe('devices', () => {
  let undo = [];
  // Each test meets a new context, and so the device that it has set up.
  afterEach(() => {
    undo.reverse().forEach((restore) => restore());
    undo = [];
    loseContexts(contexts);
  });
  const hide = (...names) =>
    undo.push(patch(gl, 'getExtension', (original, [name]) => (names.includes(name) ? null : original())));
  const limitTextures = (limit) => {
    undo.push(
      patch(gl, 'getParameter', (original, [name]) => (name === gl.MAX_TEXTURE_SIZE ? limit : original())),
    );
    for (const name of ['texStorage2D', 'texStorage3D']) {
      undo.push(
        patch(
          gl,
          name,
          (original, [, , , width, height]) => (
            expect(Math.max(width, height)).to.be.at.most(limit),
            original()
          ),
        ),
      );
    }
  };
  const matches = async (source, options, tolerance) =>
    expectBlurOf(await blurToImageData(source, options), source, options, tolerance);

  for (const hidden of [
    ['EXT_color_buffer_float'],
    ['EXT_color_buffer_half_float'],
    ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'],
  ]) {
    const length = hidden.includes('EXT_color_buffer_half_float') ? ' (long)' : '';
    it(`stays within 3 levels without ${hidden.join(' and ')}${length}`, async () => {
      hide(...hidden, 'OES_texture_float_linear');
      const tolerance = { max: 3, rms: 1 };
      for (const edge of hidden.length > 1 ? EDGES : ['mirror']) {
        for (const light of ['gamma', 'linear']) {
          for (const sigma of [1, 2, 6, 16, 40, 1000, [30, 1]]) {
            for (const source of [picture, translucent(90, 61), scene(7, 5)])
              await matches(source, { sigma, edge, light }, tolerance);
          }
          for (const method of ['separable', 'box', 'mean'])
            await matches(translucent(90, 61), { method, sigma: 4, edge, light }, tolerance);
        }
      }
      await matches(picture, { sigma: 12, ramp: 'linear-gradient(0, 1)' }, VARYING);
    });
  }

  const softMasks = [
    paint(90, 61, (x) => grey((255 * x) / 89)),
    paint(30, 20, (x, y) => grey(255 * Math.min(1.6 - Math.hypot(x - 15, y - 10) / 9, 1))),
    paint(90, 61, (x, y) => grey(x % 30 === 15 && y % 30 === 15 ? 0 : 235)),
  ];
  async function expectSoftMasks(tolerance) {
    for (const [index, mask] of softMasks.entries()) {
      for (const sigma of [2, 6, 30]) await matches(picture, { sigma, mask, edge: EDGES[index] }, tolerance);
      await matches(translucent(90, 61), { sigma: 6, mask, light: 'linear' }, tolerance);
      await matches(picture, { sigma: 6, mask, method: 'box' }, tolerance);
    }
  }

  it('holds a soft mask to 5 levels without half-float targets', async () => {
    hide('EXT_color_buffer_float', 'EXT_color_buffer_half_float');
    await expectSoftMasks(VARYING);
    await matches(picture, { sigma: 9, mask: softMasks[1], ramp: 'linear-gradient(0, 1)' }, VARYING);
    loseContexts(contexts);
    limitTextures(64);
    await matches(picture, { sigma: 2, mask: softMasks[0] }, VARYING);
  });

  it('holds a soft mask to 3 levels where half-float subnormals flush to zero', async () => {
    const { shaderSource } = gl;
    let flushing = 0;
    const flush = (color) => `void main(){unflushed();${color}*=step(6.1035e-5,abs(${color}));}`;
    undo.push(
      patch(gl, 'shaderSource', (original, [shader, source], context) => {
        if (!source.includes('#define HALF_TARGET')) return original();
        flushing++;
        return shaderSource.call(
          context,
          shader,
          `${source.replace('void main(', 'void unflushed(')}\n${flush(/out vec4 (\w+)/.exec(source)[1])}`,
        );
      }),
    );
    await expectSoftMasks(SOFT_MASK);
    expect(flushing).to.be.above(0);
  });

  it('runs every effect on tiles, and without half-float targets (long)', async () => {
    const photo = landscape(150, 70);
    limitTextures(64);
    for (const [index, effect] of EFFECTS.entries())
      await matches(photo, { ...effect, edge: EDGES[index % 4] }, effectTolerance(effect));
    loseContexts(contexts);
    hide('EXT_color_buffer_float', 'EXT_color_buffer_half_float');
    for (const effect of EFFECTS) {
      const { max, rms } = effectTolerance(effect);
      await matches(photo, effect, { max: Math.max(max, 3), rms: Math.max(rms, 1) });
    }
  });

  it('tiles a picture past the texture limit, with no seams', async () => {
    limitTextures(256);
    const large = scene(550, 265);
    for (const [index, sigma] of [1, 2.5, 9, [40, 0]].entries())
      await matches(large, { sigma, edge: EDGES[(index + 2) % 4] });
    for (const source of [canvasOf(large), await blobOf(large)])
      expectBlurOf(pixelsOf(await blur(source, { sigma: 5 })), large, { sigma: 5 });
  });

  it('tiles every method, shape and integral image (long)', async () => {
    limitTextures(64);
    const large = translucent(150, 70);
    const map = paint(150, 70, (x) => grey((255 * x) / 149));
    for (const edge of EDGES) {
      for (const sigma of [1, 3, 300]) await matches(large, { sigma, edge });
      await matches(large, { method: 'box', radius: 20.5, edge }, EXACT_KERNEL);
      await matches(large, { method: 'mean', sigma: 1.5, edge }, EXACT_KERNEL);
      await matches(landscape(150, 70), { method: 'mipmap', sigma: 4, edge }, MIPMAP);
      await matches(large, { sigma: 9, sigmaMap: map, mask: map, regions: 'circle(45%)', edge }, VARYING);
    }
    expectSameBytes((await integralImage(large)).data, prefixSums(large, 'both').data, 'sums');
  });

  it('works in cells on tiles, and without half-float targets (long)', async () => {
    hide('EXT_color_buffer_float', 'EXT_color_buffer_half_float');
    limitTextures(200);
    const large = scene(WIDTH, HEIGHT);
    for (const options of [
      { sigma: 13, mask: corner },
      { sigma: 6, sigmaMap: terraces([0, 60, 255], [20, 130, 255]) },
    ])
      expectBlurOf(await blurInCells(large, options), large, options, VARYING);
  });

  it('blurs 48 megapixels on a phone that stops at 4096 (long)', async () => {
    limitTextures(4096);
    const tile = scene(100, 100);
    const context = new OffscreenCanvas(8000, 6000).getContext('2d', { willReadFrequently: true });
    context.fillStyle = context.createPattern(canvasOf(tile), 'repeat');
    context.fillRect(0, 0, 8000, 6000);
    const options = { sigma: 16, edge: 'repeat' };
    const expected = referenceBlur(tile, options).data;
    const { data } = await blurToImageData(context.canvas, options);
    let worst = 0;
    for (let y = 0, at = 0; y < 6000; y++) {
      for (let index = 0; index < 32_000; index++)
        worst = Math.max(worst, Math.abs(data[at++] - expected[400 * (y % 100) + (index % 400)]));
    }
    expect(worst).to.be.at.most(2);
  });

  it('recovers from a loss between calls and in the middle of one', async () => {
    const held = new BlurPicture(picture);
    const before = await held.blurToImageData({ sigma: 9 });
    loseContexts(contexts);
    expectSameBytes((await held.blurToImageData({ sigma: 9 })).data, before.data, 'between calls');
    for (const name of ['texStorage2D', 'texSubImage2D', 'linkProgram', 'drawArrays', 'readPixels']) {
      loseContexts(contexts);
      const restore = patch(gl, name, (original) => (restore(), loseContexts(contexts), original()));
      expectSameBytes((await blurToImageData(picture, { sigma: 9 })).data, before.data, name);
    }
    const restore = patch(gl, 'drawArrays', (original) => (restore(), loseContexts(contexts), original()));
    expectBlurOf(pixelsOf(await blur(picture, { sigma: 9 })), picture, { sigma: 9 });
  });

  it('rejects, and does not hang, when no context lasts or none can be made', async () => {
    undo.push(patch(gl, 'texSubImage2D', () => loseContexts(contexts)));
    await expectBlurError(() => blur(picture), 'context-lost', /lost/);
    undo.push(denyWebgl());
    await expectBlurError(() => blur(picture), 'webgl-unavailable', /@gpu-blur\/cpu/);
  });

  it('uses a canvas element where OffscreenCanvas has no WebGL2', async () => {
    undo.push(
      patch(OffscreenCanvas.prototype, 'getContext', (original, [type]) =>
        type === 'webgl2' ? null : original(),
      ),
    );
    const sources = [picture, translucent(40, 30)];
    const bitmaps = await Promise.all(sources.map((source) => blur(source, { sigma: 3 })));
    sources.forEach((source, index) => expectBlurOf(pixelsOf(bitmaps[index]), source, { sigma: 3 }));
  });

  it('does not wait for the compiler where the browser can compile in parallel', async function () {
    await blur(picture, { sigma: 0 });
    const parallel = contexts.at(-1).getExtension('KHR_parallel_shader_compile');
    if (!parallel) this.skip();
    const finished = new Set();
    let waited = 0;
    undo.push(
      patch(gl, 'getProgramParameter', (original, [program, name]) => {
        const answer = original();
        if (name === parallel.COMPLETION_STATUS_KHR && answer) finished.add(program);
        if (name === gl.LINK_STATUS && !finished.has(program)) waited++;
        return answer;
      }),
    );
    await matches(picture, { sigma: 12 });
    expect([finished.size > 0, waited]).to.deep.equal([true, 0]);
  });
});
