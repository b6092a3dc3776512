import {
  EDGES,
  expectBlurOf,
  expectSameBytes,
  flat,
  GAUSSIAN,
  grey,
  noise,
  paint,
  scene,
  stripes,
  translucent,
  VARYING,
} from '@gpu-blur/testing';
import { patch, pixelsOf } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgl';
import { callForBitmap } from '@gpu-blur/webgl/internal/functions/public-call.js';
import { expect } from 'chai';
import { blurInCells, corner, HEIGHT, terraces, WIDTH } from './in-cells.js';
import { ownContext } from './own-context.js';
import { watchPool } from './poison.js';

const { prototype } = WebGL2RenderingContext;

/** For each draw through cells into a layer of the picture's size, whether it has shaded a pixel. */
async function partsShaded(run) {
  const queries = [];
  const restore = patch(prototype, 'drawArrays', (original, [, , vertices], gl) => {
    if (vertices === 3 || gl.getParameter(gl.VIEWPORT)[2] !== WIDTH) return original();
    const query = gl.createQuery();
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    original();
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    queries.push({ gl, query });
  });
  await Promise.resolve(run()).finally(restore);
  while (queries.some(({ gl, query }) => !gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)))
    await new Promise((wake) => setTimeout(wake, 5));
  return queries.map(({ gl, query }) => Number(gl.getQueryParameter(query, gl.QUERY_RESULT))).join('');
}

describe('cells', () => {
  const poisonPool = watchPool();
  async function matches(picture, options) {
    poisonPool();
    expectBlurOf(
      await blurInCells(picture, options),
      picture,
      options,
      options.sigmaMap || options.ramp ? VARYING : GAUSSIAN,
    );
  }
  const picture = scene(WIDTH, HEIGHT);
  const seeThrough = translucent(WIDTH, HEIGHT);

  it('a mask is right on the subject, on its outline and far from it', async () => {
    await matches(seeThrough, { sigma: 13, mask: corner });
    // A canvas is drawn upside down.
    const options = { sigma: 13, mask: corner };
    expectBlurOf(pixelsOf(await blurInCells(picture, options, callForBitmap)), picture, options);
  });

  it('a sigma map is right by each way to gather', async () => {
    await matches(picture, { sigma: 6, sigmaMap: terraces([0, 60, 255], [20, 130, 255]) });
  });

  it('each cell takes the one way that suits it (long)', async () => {
    const ways = async (options, source = picture) => {
      await blurInCells(source, options);
      return partsShaded(() => blurInCells(source, options));
    };
    const even = (level) => flat(2, 2, grey(level));
    // On the outline, clear of it, on the subject.
    expect(await ways({ sigma: 13, mask: even(255) })).to.equal('001');
    expect(await ways({ sigma: 13, mask: even(0) })).to.equal('010');
    expect(await ways({ sigma: 13, mask: corner })).to.equal('111');
    // A small sigma weighs at full size, by three parts for the colours and three for the weights. The two passes
    // that blur the weights follow, and then the composite.
    expect(await ways({ sigma: 1, mask: even(0) }, seeThrough)).to.equal('001' + '001' + '00' + '010');
    expect(await ways({ sigma: 1, mask: corner }, seeThrough)).to.equal('111' + '111' + '11' + '111');
    // The first of two passes; then from anywhere, from levels, doubled, from the source, the second pass, sharp.
    expect(await ways({ sigma: 6, sigmaMap: noise(WIDTH, HEIGHT) })).to.equal('0100000');
    expect(await ways({ sigma: 6, sigmaMap: even(130) })).to.equal('0010000');
    expect(await ways({ sigma: 6, sigmaMap: even(255) })).to.equal('0001000');
    expect(await ways({ sigma: 6, sigmaMap: even(20) })).to.equal('0000100');
    expect(await ways({ sigma: 6, sigmaMap: even(60) })).to.equal('1000010');
    expect(await ways({ sigma: 6, sigmaMap: even(0) })).to.equal('0000001');
    // Steps of one level, as in any 8-bit gradient. Where sigma is small, they matter only along y.
    const stairs = (levelAt) => paint(WIDTH, HEIGHT, (x, y) => grey(levelAt(x >> 3, y >> 3)));
    expect(await ways({ sigma: 6, sigmaMap: stairs((x) => 50 + x) })).to.equal('1000010');
    expect(await ways({ sigma: 6, sigmaMap: stairs((_, y) => 50 + y) })).to.equal('0000100');
    // Above sigma 8 the two passes are not planned.
    expect(await ways({ sigma: 16, sigmaMap: stairs((_, y) => 75 + y) })).to.equal('00100');
    expect(await ways({ sigma: 16, sigmaMap: stairs((x, y) => 75 + x + y) })).to.equal('01000');
  });

  for (const edge of EDGES) {
    it(`a single texel of a map counts, in a cell's corner or at the border: ${edge} (long)`, async () => {
      const dots = (rest, dot) =>
        paint(WIDTH, HEIGHT, (x, y) =>
          grey(['64,63', '191,128', '258,0'].includes(`${x},${y}`) ? dot : rest),
        );
      const lone = paint(WIDTH, HEIGHT, (x, y) => grey(x === 73 && y % 54 === 0 && y < 64 ? 180 : 0));
      await matches(picture, { sigma: 6, edge, sigmaMap: dots(0, 110) });
      await matches(picture, { sigma: 6, edge, sigmaMap: lone });
      await matches(picture, { sigma: 6, edge, sigmaMap: dots(255, 0) });
      await matches(picture, { sigma: 6, edge, sigmaMap: terraces([60, 60, 150], [0, 100, 60]) });
      await matches(picture, { sigma: 3, edge, mask: dots(255, 0) });
      await matches(seeThrough, { sigma: 13, edge, mask: dots(0, 255) });
      await matches(seeThrough, { sigma: 60, edge, mask: corner });
    });
  }

  it("a mask's weights are blurred as far around the subject as they are read (long)", async () => {
    const [width, height] = [450, 390];
    const large = translucent(width, height);
    const spot = (left, top) =>
      paint(width, height, (x, y) => grey(Math.hypot(x - left, y - top) < 9 ? 255 : 0));
    for (const [index, sigma] of [1.2, 2.6, 4.5, 7, 13, [0, 6], [15, 2]].entries())
      await matches(large, {
        sigma,
        edge: ['mirror', 'clamp', 'transparent'][index % 3],
        mask: index % 2 ? spot(222, 160) : spot(440, 5),
      });
  });

  it('holds on stripes under the steepest maps that may take a shortcut, and under steeper ones (long)', async () => {
    const ridges = (low, high) => paint(7, 4, (x, y) => grey((x + y) % 2 ? low : high));
    const bars = (low, high) => paint(1, HEIGHT, (_, y) => grey(y % 2 ? low : high));
    await matches(stripes(WIDTH, HEIGHT, 5, 0), { sigma: 2, sigmaMap: bars(90, 255) });
    await matches(stripes(WIDTH, HEIGHT, 40, 0), { sigma: 12, sigmaMap: bars(100, 255) });
    for (const period of [6, 24]) {
      const striped = stripes(WIDTH, HEIGHT, period, period >> 1);
      await matches(striped, { sigma: 2, sigmaMap: ridges(180, 214) });
      await matches(striped, { sigma: 5.4, sigmaMap: ridges(210, 238) });
    }
  });

  it('holds under the roughest maps that may be halved, or take two passes (long)', async () => {
    const [width, height] = [131, 70];
    const zigzag = (at) => Math.abs((at % 4) - 2);
    const map = (levelAt) => paint(width, height, (x, y) => grey(levelAt(zigzag(x), zigzag(y))));
    await matches(stripes(width, height, 38), { sigma: 32, sigmaMap: map((_, y) => 68 + y) });
    await matches(stripes(width, height, 27), { sigma: 11.5, sigmaMap: map((x, y) => 135 + x + y) });
    await matches(stripes(width, height, 6), { sigma: 2, sigmaMap: map((x, y) => 90 + 80 * x + y) });
  });

  it('cells that are alike are drawn as one block, which leaves out the odd one (long)', async () => {
    const [width, height] = [1100, 70];
    const wide = scene(width, height);
    const odd = (rest, dot) => paint(width, height, (x, y) => grey(x === 1060 && y === 30 ? dot : rest));
    await matches(wide, { sigma: 3, mask: odd(255, 0) });
    await matches(wide, { sigma: 5, sigmaMap: odd(0, 255) });
    await matches(scene(height, width), { sigma: 3, mask: paint(2, 40, (_, y) => grey(y === 13 ? 0 : 255)) });
  });

  it('a slanted or round ramp is right where it is halved, and beside a hard stop (long)', async () => {
    const round = 'radial-gradient(circle 400px at 0 0, 1, 0.2)';
    await matches(picture, { sigma: 6, edge: 'repeat', ramp: round });
    const steps = 'linear-gradient(80deg, 0.55, 0.57 70%, 1 70%, 0.98)';
    await matches(stripes(WIDTH, HEIGHT, 30, 0), { sigma: 8.5, edge: 'clamp', ramp: steps });
  });

  it('goes with linear light, two sigmas, other methods and resizing (long)', async () => {
    const sigmaMap = terraces([0, 50, 255], [255, 100, 10]);
    await matches(seeThrough, { sigma: 7, sigmaMap, light: 'linear' });
    await matches(picture, { sigma: [7, 4.5], sigmaMap });
    await matches(picture, { sigma: [0, 2], sigmaMap });
    await matches(picture, { sigma: 5, sigmaMap, mask: corner });
    await matches(seeThrough, { sigma: 5, sigmaMap, mask: corner });
    await matches(seeThrough, { sigma: 5, sigmaMap, mask: corner, edge: 'repeat' });
    await matches(seeThrough, { sigma: 16, mask: corner, light: 'linear' });
    await matches(picture, { sigma: 6, mask: corner, method: 'box' });
    await matches(picture, { sigma: 6, mask: corner, resize: { width: 200, height: 106 } });
    // So fine a map is not surveyed.
    await matches(picture, { sigma: 6, mask: paint(2 * WIDTH, 9, (x) => grey(x < 200 ? 255 : 0)) });
  });

  it('leaves the subject, and where the map is 0, bit for bit (long)', async () => {
    const firstCell = ({ data }) =>
      data.filter((_, index) => (index >> 2) % WIDTH < 64 && index < 256 * WIDTH);
    const sharp = noise(WIDTH, HEIGHT);
    for (const map of [{ mask: corner }, { sigmaMap: terraces([0, 255, 255], [0, 255, 255]) }])
      expectSameBytes(
        firstCell(await blurInCells(sharp, { sigma: 13, ...map })),
        firstCell(sharp),
        'first cell',
      );
  });

  it('serve a large picture in BlurRenderer (long)', () => {
    const { gl, texture, read } = ownContext();
    const large = scene(1024, 512);
    const [input, mask, output] = [large, corner, large].map((each) => texture(each));
    let mostVertices = 0;
    gl.drawArrays = (mode, first, count) => {
      mostVertices = Math.max(mostVertices, count);
      prototype.drawArrays.call(gl, mode, first, count);
    };
    new BlurRenderer(gl).render({ ...input, opaque: true }, output.framebuffer, { sigma: 12, mask });
    expect(mostVertices).to.be.above(3);
    expectBlurOf(read(output), large, { sigma: 12, mask: corner }, GAUSSIAN, true);
  });
});
