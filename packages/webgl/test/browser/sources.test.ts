import {
  expectBlurError,
  expectBlurOf,
  flat,
  grey,
  METHODS,
  noise,
  paint,
  scene,
  translucent,
} from '@gpu-blur/testing';
import {
  blobOf,
  canvasOf,
  countGlCalls,
  imageDataOf,
  loadImage,
  pixelsOf,
  watchContexts,
} from '@gpu-blur/testing/browser';
import { blur, BlurPicture, blurToImageData } from '@gpu-blur/webgl';
import { expect } from 'chai';

const contexts = watchContexts();
const picture = translucent(61, 44);
const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="50%" height="100%" fill="#f00"/></svg>`;

describe('sources', () => {
  it('make no context until the first call', () => expect(contexts).to.have.length(0));

  const kinds = {
    ImageData: () => imageDataOf(picture),
    canvas: () => canvasOf(picture),
    OffscreenCanvas: () => {
      const canvas = new OffscreenCanvas(61, 44);
      canvas.getContext('2d').putImageData(imageDataOf(picture), 0, 0);
      return canvas;
    },
    Blob: () => blobOf(picture),
    'an image that is still loading': async () =>
      Object.assign(new Image(), { src: URL.createObjectURL(await blobOf(picture)) }),
    'a lazy image': async () =>
      Object.assign(new Image(), { loading: 'lazy', src: URL.createObjectURL(await blobOf(picture)) }),
    'a straight bitmap': () => createImageBitmap(imageDataOf(picture), { premultiplyAlpha: 'none' }),
    'a premultiplied bitmap': () =>
      createImageBitmap(imageDataOf(picture), { premultiplyAlpha: 'premultiply' }),
  };
  for (const [name, make] of Object.entries(kinds)) {
    it(`blurs ${name}, upright and with the right alpha`, async () => {
      for (const options of [{ sigma: 3 }, { sigma: 7, light: 'linear', edge: 'transparent' }]) {
        expectBlurOf(await blurToImageData(await make(), options), picture, options);
        expectBlurOf(pixelsOf(await blur(await make(), options)), picture, options);
      }
    });
  }

  it('draws every method upright into a bitmap', async () => {
    for (const options of [
      ...METHODS.map((method) => ({ method, sigma: 3 })),
      { ramp: 'linear-gradient(0, 1)', regions: 'inset(9px 0 0)' },
    ]) {
      const [bitmap, data] = [
        await blur(scene(61, 44), options),
        await blurToImageData(scene(61, 44), options),
      ];
      expect(pixelsOf(bitmap).data.every((value, index) => Math.abs(value - data.data[index]) <= 1)).to.equal(
        true,
      );
    }
  });

  it('blurs a VideoFrame and a video', async () => {
    const canvas = canvasOf(scene(64, 48));
    const frame = new VideoFrame(canvas, { timestamp: 0 });
    expectBlurOf(await blurToImageData(frame, { sigma: 4 }), scene(64, 48), { sigma: 4 });
    frame.close();
    await expectBlurError(() => blur(frame), 'invalid-source', /empty/);

    // Grey, since a browser's ways of reading a video differ in how they enlarge its chroma.
    canvas
      .getContext('2d')
      .putImageData(imageDataOf(paint(64, 48, (x, y) => grey(x + y < 50 ? 30 : 220))), 0, 0);
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: canvas.captureStream(),
    });
    await expectBlurError(() => blur(video), 'invalid-source', /no frame yet/);
    const repaint = setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 30);
    await video.play();
    clearInterval(repaint);
    expectBlurOf(await blurToImageData(video, { sigma: 4 }), pixelsOf(await createImageBitmap(video)), {
      sigma: 4,
    });
  });

  it('blurs SVG with and without a size', async () => {
    for (const [attributes, size] of [
      ['width="40" height="20"', [40, 20]],
      ['', [300, 150]],
    ]) {
      const file = new Blob([svg(attributes)], { type: 'image/svg+xml' });
      for (const source of [file, await loadImage(URL.createObjectURL(file))]) {
        const { data, width, height } = await blurToImageData(source, { sigma: 2 });
        expect([width, height]).to.deep.equal(size);
        expect([...data.slice(0, 4), data.at(-1)]).to.deep.equal([255, 0, 0, 255, 0]);
        expect(data[2 * width + 3]).to.be.within(90, 115);
      }
    }
  });

  it('keeps Display P3 on request, and converts it otherwise', async function () {
    const source = new ImageData(flat(8, 8, [40, 200, 60, 255]).data, 8, 8, { colorSpace: 'display-p3' });
    if (source.colorSpace !== 'display-p3') this.skip();
    const near = (actual, expected) =>
      expected.forEach((level, channel) => expect(actual.data[channel]).to.be.closeTo(level, 2));
    for (const input of [source, await createImageBitmap(source)]) {
      const kept = await blurToImageData(input, { colorSpace: 'display-p3' });
      expect(kept.colorSpace).to.equal('display-p3');
      near(kept, [40, 200, 60]);
      near(pixelsOf(await blur(input, { colorSpace: 'display-p3' }), 'display-p3'), [40, 200, 60]);
      near(await blurToImageData(input), [0, 204, 11]);
      for (const [colorSpace, colour] of [
        ['srgb', [0, 204, 11]],
        ['display-p3', [40, 200, 60]],
      ]) {
        const context = document.createElement('canvas').getContext('2d', { colorSpace });
        await new BlurPicture(input).drawTo(context, { colorSpace });
        near(context.getImageData(0, 0, 8, 8), colour);
      }
    }
  });

  it('names what is wrong with a source, and then works', async () => {
    const closed = await createImageBitmap(imageDataOf(picture));
    closed.close();
    for (const [source, message] of [
      [new Blob([]), /empty/],
      [new Blob(['not a picture'], { type: 'image/png' }), /decoded/],
      [new Blob(['<svg'], { type: 'image/svg+xml' }), /decoded/],
      [Object.assign(new Image(), { src: 'data:image/png,broken' }), /did not load/],
      [new Image(), /did not load/],
      [new OffscreenCanvas(0, 5), /empty/],
      [closed, /closed/],
      ['photo.jpg', /must be.*"photo.jpg"/],
      [null, /must be.*null/],
    ]) {
      await expectBlurError(() => blur(source), 'invalid-source', message);
    }
    await expectBlurError(() => blur(picture, { colorSpace: 'rec2020' }), 'invalid-option', /colorSpace/);
    expectBlurOf(await blurToImageData(picture), picture, {});
  });

  it('gives each overlapping call its own result', async () => {
    const jobs = Array.from({ length: 12 }, (_, index) => [
      noise(20 + (index % 3), 17, index),
      { sigma: 0.7 * index, edge: 'repeat' },
    ]);
    const results = await Promise.all(
      jobs.map(async ([source, options], index) =>
        pixelsOf(await blur(index % 2 ? await blobOf(source) : source, options)),
      ),
    );
    jobs.forEach(([source, options], index) => expectBlurOf(results[index], source, options));
  });

  it('sees the pixels as they were at the call', async () => {
    const source = scene(30, 20);
    const result = blurToImageData(source, { sigma: 3.9, dither: true });
    source.data.fill(0);
    expectBlurOf(await result, scene(30, 20), { sigma: 3.9 });
  });

  it('sees every source as it was at the call, while a mask is still being decoded', async () => {
    const [red, blue] = [flat(20, 20, [255, 0, 0, 255]), flat(20, 20, [0, 0, 255, 255])];
    const [redAddress, blueAddress] = [red, blue].map((each) => canvasOf(each).toDataURL());
    const black = flat(4, 4, grey(0));
    for (const mask of [await createImageBitmap(imageDataOf(black)), await blobOf(black)]) {
      for (const [source, spoil] of [
        [canvasOf(red), (canvas) => canvas.getContext('2d').putImageData(imageDataOf(blue), 0, 0)],
        [new VideoFrame(canvasOf(red), { timestamp: 0 }), (frame) => frame.close()],
        [await createImageBitmap(canvasOf(red)), (bitmap) => bitmap.close()],
        [await loadImage(redAddress), (image) => (image.src = blueAddress)],
        [structuredClone(red), ({ data }) => data.set(blue.data)],
      ]) {
        await blurToImageData(blue, { mask });
        const result = blurToImageData(source, { mask });
        spoil(source);
        expectBlurOf(await result, red, {});
      }
    }
    const mask = canvasOf(black);
    const result = blurToImageData(await blobOf(scene(20, 20)), { mask });
    mask.getContext('2d').putImageData(imageDataOf(flat(4, 4, grey(255))), 0, 0);
    expectBlurOf(await result, scene(20, 20), {});
  });

  it('keeps the alpha of a bitmap, however it was made', async () => {
    const asked = flat(9, 9, [200, 100, 50, 128]);
    for (const source of [imageDataOf(asked), canvasOf(asked), await blobOf(asked)]) {
      // Firefox has rounded the colour twice by the time that it is in a file.
      const colour = source instanceof Blob ? pixelsOf(await createImageBitmap(source)) : asked;
      for (const premultiplyAlpha of ['default', 'none', 'premultiply']) {
        const bitmap = await createImageBitmap(source, { premultiplyAlpha });
        for (const options of [{ sigma: 0 }, { regions: 'inset(4px)' }])
          expectBlurOf(await blurToImageData(bitmap, options), colour, options, { max: 2, rms: 1 });
        const options = { sigma: 3, mask: bitmap };
        expectBlurOf(
          await blurToImageData(scene(9, 9), options),
          scene(9, 9),
          { ...options, mask: colour },
          { max: 2, rms: 1 },
        );
      }
    }
  });

  it('never hands back the bitmap of the call before', async () => {
    for (const level of [10, 90, 170, 250]) {
      const source = flat(16, 16, grey(level));
      expectBlurOf(pixelsOf(await blur(source)), source, {});
    }
  });

  it('draws to a canvas whatever its drawing state, and leaves that state', async () => {
    const context = canvasOf(noise(61, 44)).getContext('2d');
    const state = { filter: 'invert(1)', globalAlpha: 0.5, shadowColor: '#ff0000', shadowOffsetX: 9 };
    Object.assign(context, state).rotate(1);
    await new BlurPicture(picture).drawTo(context, { sigma: 3 });
    expectBlurOf(pixelsOf(context.canvas), picture, { sigma: 3 });
    for (const [name, value] of Object.entries(state)) expect(context[name]).to.equal(value);
  });

  it('allocates and compiles nothing on a repeated call', async () => {
    const calls = async () => {
      for (const method of METHODS) (await blur(picture, { method, sigma: 5 })).close();
      await blurToImageData(canvasOf(picture), { sigma: 20, mask: picture });
    };
    await calls();
    expect(
      Object.values(
        await countGlCalls(['createTexture', 'texImage2D', 'createFramebuffer', 'compileShader'], calls),
      ),
    ).to.deep.equal([0, 0, 0, 0]);
  });

  it('uploads a BlurPicture once, until it is updated', async () => {
    const canvas = canvasOf(picture);
    const held = new BlurPicture(canvas);
    const context = document.createElement('canvas').getContext('2d');
    const { texSubImage2D } = await countGlCalls(['texSubImage2D'], async () => {
      for (const sigma of [9, 20, 1, 33]) {
        await held.drawTo(context, { sigma });
        expectBlurOf(pixelsOf(context.canvas), picture, { sigma });
      }
    });
    expect(texSubImage2D).to.equal(1);
    canvas.getContext('2d').putImageData(imageDataOf(noise(61, 44)), 0, 0);
    held.update();
    const last = held.blurToImageData({ sigma: 33 });
    held.dispose();
    expectBlurOf(await last, noise(61, 44), { sigma: 33 });
    await expectBlurError(() => held.blur(), 'disposed', /disposed/);
  });

  it('has used one context for all of this', () => {
    expect(contexts).to.have.length(1);
    expect(contexts[0].getError()).to.equal(0);
  });
});
