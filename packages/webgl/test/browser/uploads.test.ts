import { expectBlurError, expectBlurOf, flat, grey, METHODS, noise, scene } from '@gpu-blur/testing';
import {
  canvasOf,
  countGlCalls,
  loadVideo,
  loseContexts,
  patch,
  pixelsOf,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { expect } from 'chai';

const contexts = watchContexts();
const { prototype } = WebGL2RenderingContext;

async function withPatch(name, replacement, run) {
  const restore = patch(prototype, name, replacement);
  return run().finally(restore);
}

describe('an upload that', () => {
  const { texSubImage2D } = prototype;
  const faults = {
    fails: () => {},
    'fills a part': (_original, _, gl) =>
      texSubImage2D.call(gl, gl.TEXTURE_2D, 0, 0, 0, 5, 5, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(1000)),
  };
  Object.entries(faults).forEach(([name, fault], index) => {
    it(`${name} is an error, and never shows the picture before`, async () => {
      const [secret, picture] = [flat(30 + index, 20, grey(255)), scene(30 + index, 20)];
      for (const form of [(pixels) => pixels, canvasOf]) {
        await withPatch('texSubImage2D', fault, () =>
          expectBlurError(() => blur(form(noise(9, 7))), 'invalid-source', /upload/),
        );
        const [held, kept] = [new BlurPicture(form(picture)), new BlurPicture(picture)];
        const context = canvasOf(picture).getContext('2d');
        await kept.blur();
        await blurToImageData(form(secret));
        await withPatch('texSubImage2D', fault, async () => {
          await expectBlurError(() => blur(form(picture)), 'invalid-source', /upload/);
          await expectBlurError(() => held.drawTo(context), 'invalid-source', /upload/);
          expect(pixelsOf(context.canvas).data.some((value, at) => at % 4 === 3 && value)).to.equal(false);
          await expectBlurError(
            () => kept.blur({ mask: form(picture) }),
            'invalid-source',
            /upload the mask/,
          );
          await expectBlurError(() => blurToImageData(form(picture)), 'invalid-source', /upload/);
        });
        expectBlurOf(await blurToImageData(form(picture)), picture, {});
        expectBlurOf(await held.blurToImageData(), picture, {});
        [held, kept].forEach((each) => each.dispose());
      }
    });
  });

  it('ends in the colour of a blank texture is no error', async () => {
    const picture = flat(11, 3, [3, 0, 2, 0]);
    expectBlurOf(await blurToImageData(picture), picture, {});
  });

  it('must be made again from a source that has changed its size is an error', async () => {
    const canvas = canvasOf(scene(30, 20));
    const held = new BlurPicture(canvas);
    await held.blurToImageData();
    canvas.width = 10;
    loseContexts(contexts);
    await expectBlurError(() => held.blurToImageData(), 'invalid-source', /changed its size/);
  });
});

describe('what is known to cost on a real GPU', () => {
  it('video goes up by texImage2D', async () => {
    const video = await loadVideo('plain');
    await blur(video);
    const { texImage2D, texSubImage2D } = await countGlCalls(['texImage2D', 'texSubImage2D'], () =>
      blur(video),
    );
    expect([texImage2D, texSubImage2D]).to.deep.equal([1, 0]);
  });

  it('a repeated call asks nothing that blocks, and reads back through a buffer and a fence', async () => {
    const [video, picture] = [await loadVideo('wide-pixels'), scene(60, 40)];
    const calls = async () => {
      for (const source of [video, picture, canvasOf(picture)]) {
        await blur(source, { sigma: 9, mask: picture, regions: 'circle(9px)' });
        await blurToImageData(source, { method: 'box' });
      }
    };
    await calls();
    const blocking = ['getParameter', 'checkFramebufferStatus', 'getError', 'getProgramParameter', 'finish'];
    const targets = new Set();
    const { fenceSync, ...counts } = await withPatch(
      'readPixels',
      (original, args) => (targets.add(typeof args[6]), original()),
      () => countGlCalls([...blocking, 'fenceSync'], calls),
    );
    expect([Object.values(counts), [...targets], fenceSync > 0]).to.deep.equal([
      blocking.map(() => 0),
      ['number'],
      true,
    ]);
  });

  it("an upload's check waits for the blur too, behind which Chromium would block its read", async () => {
    const [picture, options] = [scene(60, 40), { sigma: 9, mask: scene(9, 9) }];
    await blur(picture, options);
    const calls = [];
    const undo = ['drawArrays', 'fenceSync'].map((name) =>
      patch(prototype, name, (original) => (calls.push(name), original())),
    );
    await blur(picture, options).finally(() => undo.forEach((restore) => restore()));
    expect(calls.indexOf('fenceSync')).to.be.above(calls.lastIndexOf('drawArrays'));
  });

  it('no pass makes a tile GPU load a target that it overwrites', async () => {
    const picture = scene(700, 400);
    for (const options of [
      ...METHODS.filter((name) => name !== 'box').map((method) => ({ method, sigma: 2 })),
      { sigma: 4 },
      { sigma: 30 },
    ]) {
      await blur(picture, options);
      const steps = [];
      let bound;
      const undo = [
        patch(
          prototype,
          'bindFramebuffer',
          (original, [, framebuffer]) => ((bound = framebuffer), original()),
        ),
        ...['invalidateFramebuffer', 'invalidateSubFramebuffer', 'drawArrays'].map((name) =>
          patch(
            prototype,
            name,
            (original) => (steps.push({ draws: name === 'drawArrays', bound }), original()),
          ),
        ),
      ];
      await blur(picture, options).finally(() => undo.forEach((restore) => restore()));
      const loading = steps.filter(({ draws, bound }, index) => draws && steps[index - 1]?.bound !== bound);
      expect([steps.length > 1, loading.length], JSON.stringify(options)).to.deep.equal([true, 0]);
    }
  });
});
