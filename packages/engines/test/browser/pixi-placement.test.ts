import { measureError, referenceBlur } from '@gpu-blur/math';
import { expectBlurOf, GAUSSIAN, grey, paint, scene, VARYING } from '@gpu-blur/testing';
import { canvasOf, loadTestFont, patch } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { canvasPixels, crop, load, PIXIS, watchErrors } from './engines.js';

const SCREEN = { width: 120, height: 48 };
const map = paint(8, 4, (x, y) => grey(x % 4 === 1 && y < 3 ? 255 : 0));

for (const { age, api, label } of PIXIS) {
  describe(`Where GaussianBlurFilter places shapes and maps, ${label}`, () => {
    let PIXI, GaussianBlurFilter, renderer, expectNoError;
    before(async () => ({ PIXI, GaussianBlurFilter } = await load(age, 'pixi', api)));
    // Pixi 8.14 cannot draw a filter rightly once generateFilteredTexture has run, so no renderer is shared.
    beforeEach(async () => {
      renderer = new PIXI[`${api}Renderer`]();
      await renderer.init({ ...SCREEN, backgroundAlpha: 0 });
      expectNoError = watchErrors({ gl: renderer.gl, device: renderer.gpu?.device });
      // generateFilteredTexture needs a render target to have been bound.
      renderer.render(new PIXI.Container());
    });
    afterEach(() => {
      const checked = expectNoError();
      renderer.destroy();
      // In Pixi 8.14 a text returns its texture to the shared pool marked as straight alpha, which darkens a later cache.
      PIXI.TexturePool.clear();
      return checked;
    });

    const textureOf = (pixels) => PIXI.Texture.from(canvasOf(pixels));
    const spriteOf = (pixels, settings) => new PIXI.Sprite({ texture: textureOf(pixels), ...settings });
    function filterOf({ sigmaMap, mask, ...options }) {
      const maps = { sigmaMap: sigmaMap && textureOf(sigmaMap), mask: mask && textureOf(mask) };
      return new GaussianBlurFilter({ ...options, ...maps });
    }
    function shown(object) {
      renderer.render(new PIXI.Container({ children: [object] }));
      return canvasPixels(renderer);
    }
    const toleranceOf = ({ ramp, sigmaMap, mask }) => (ramp || sigmaMap || mask ? VARYING : GAUSSIAN);
    const expectGlow = (actual, sharp, options) =>
      expectBlurOf(actual, sharp, { edge: 'transparent', ...options }, toleranceOf(options), true);

    /** Compares the screen with a window on the blur of the whole object. */
    function expectWindow(actual, whole, x, y, options) {
      const expected = crop(whole, { x, y, width: actual.width, height: actual.height });
      const { max, rms } = measureError(actual, expected, { premultiplied: true });
      const where = `${Object.keys(options)} ${options.edge} at ${x}, ${y}`;
      expect(max, where).to.be.at.most(toleranceOf(options).max);
      expect(rms, where).to.be.at.most(toleranceOf(options).rms);
    }

    const ON_A_TEXTURE = [
      [scene(100, 40), { regions: 'xywh(0 0 40px 100%)' }],
      [scene(40, 40), { regions: 'inset(0)' }],
      [scene(100, 40), { ramp: 'linear-gradient(to right, 0, 1)' }],
      [scene(100, 40), { mask: map }],
    ];
    // Under WebGPU, Pixi can apply no filter outside a frame.
    const outsideAFrame = api === 'WebGL' ? it : () => {};
    for (const [image, shapes] of ON_A_TEXTURE) {
      outsideAFrame(
        `covers the ${image.width} pixels of generateFilteredTexture with ${Object.keys(shapes)}`,
        () => {
          const options = { sigma: 8, ...shapes };
          const filters = [filterOf(options)];
          const texture = renderer.filter.generateFilteredTexture({ texture: textureOf(image), filters });
          expectGlow(crop(shown(new PIXI.Sprite(texture)), { x: 0, y: 0, ...image }), image, options);
        },
      );
    }

    it('leaves out the padding that a text style draws into its texture', async () => {
      const fontFamily = await loadTestFont();
      const textWith = (filter) =>
        new PIXI.Text({
          text: 'MMM',
          x: 24,
          y: 12,
          style: { fontFamily, fontSize: 20, fill: 'black', filters: [filter] },
        });
      const text = textWith(filterOf({ sigma: 2, regions: 'xywh(0 0 20px 10px)' }));
      const actual = shown(text);
      const sharp = shown(textWith(Object.assign(filterOf({ sigma: 0 }), { padding: 8 })));
      expectGlow(actual, sharp, { sigma: 2, regions: [{ x: 24, y: 12, width: 20, height: 10 }] });
    });

    it('covers the filterArea', () => {
      const sprite = spriteOf(scene(100, 40), { x: 10, y: 4 });
      const sharp = shown(sprite);
      sprite.filterArea = new PIXI.Rectangle(20, 0, 60, 40);
      sprite.filters = [filterOf({ sigma: 10, regions: 'inset(0 50% 0 0)' })];
      expectGlow(shown(sprite), sharp, { sigma: 10, regions: [{ x: 30, y: 4, width: 30, height: 40 }] });
    });

    it('finds the object when another filter applies it, padded or clipped', () => {
      const inner = filterOf({ sigma: 2, regions: 'inset(0 0 0 50%)' });
      const outer = Object.assign(new PIXI.AlphaFilter(), { apply: (...args) => inner.apply(...args) });
      for (const [x, padding] of [
        [10, 0],
        [10, 13],
        [-30, 8],
      ]) {
        const sprite = spriteOf(scene(100, 40), { x, y: 4 });
        const sharp = shown(sprite);
        sprite.filters = [Object.assign(outer, { padding })];
        expectGlow(shown(sprite), sharp, { sigma: 2, regions: [{ x: x + 50, y: 4, width: 50, height: 40 }] });
      }
    });

    outsideAFrame('covers all of a texture that other code hands to apply()', () => {
      const [image, options] = [scene(100, 40), { sigma: 4, regions: 'xywh(0 0 40px 100%)' }];
      const filter = filterOf(options);
      shown(spriteOf(image, { filters: [filter] }));
      const target = PIXI.RenderTexture.create({ width: 100, height: 40 });
      filter.apply(renderer.filter, textureOf(image), target, true);
      expectGlow(crop(shown(new PIXI.Sprite(target)), { x: 0, y: 0, ...image }), image, options);
    });

    /** A row or a column of tiles. */
    const tiled = (tile, width, height) => new PIXI.TilingSprite({ texture: textureOf(tile), width, height });
    const tile = scene(64, 64);
    const tiles = (width, height) =>
      paint(width, height, (x, y) => [...tile.data.subarray(4 * ((y % 64) * 64 + (x % 64))).subarray(0, 4)]);

    const ON_A_STAGE = [
      { ramp: 'linear-gradient(to right, 0.2, 1)', edge: 'transparent' },
      { ramp: 'linear-gradient(to right, 0.2, 1)', edge: 'mirror' },
      { regions: 'inset(10px 50% 10px 40px)', edge: 'clamp' },
      { sigmaMap: map, edge: 'mirror' },
      { mask: map, edge: 'mirror' },
    ];
    for (const each of ON_A_STAGE) {
      it(`scrolls over 8,200 pixels in small textures, with ${Object.keys(each)[0]} and ${each.edge}`, () => {
        const options = { sigma: 3, ...each };
        const whole = referenceBlur(tiles(8200, 48), options);
        const stage = Object.assign(tiled(tile, 8200, 48), { filters: [filterOf(options)] });
        const widths = [];
        const restore = patch(PIXI.TexturePool, 'returnTexture', (original, [texture]) => {
          widths.push(texture.source.pixelWidth);
          return original();
        });
        try {
          for (const x of [0, 7, 1500, 4040, 8080])
            expectWindow(shown(Object.assign(stage, { x: -x })), whole, x, 0, options);
        } finally {
          restore();
        }
        expect(Math.max(...widths)).to.be.within(SCREEN.width, 256);
      });
    }

    for (const length of [100_032, 6_400_000]) {
      it(`blurs the middle of a stage ${length} pixels a side, at a pixel ratio`, () => {
        renderer.resize(SCREEN.width, SCREEN.height, 1.5);
        const stage = new PIXI.Container({ children: [spriteOf(scene(80, 32), { x: 20, y: 8 })] });
        const sharp = shown(stage);
        stage.boundsArea = new PIXI.Rectangle(60 - length / 2, 24 - length / 2, length, length);
        stage.filters = [filterOf({ sigma: 2, regions: 'inset(50% 0 0 50%)' })];
        expectGlow(shown(stage), sharp, { sigma: 3, regions: [{ x: 90, y: 36, width: 500, height: 500 }] });
        stage.filters = [filterOf({ sigma: 4, ramp: 'linear-gradient(to right, 0, 1)' })];
        expectBlurOf(shown(stage), sharp, { sigma: 3, edge: 'transparent' }, VARYING, true);
      });
    }

    it('wraps around to the side of the object that is off screen', () => {
      const options = { sigma: 4, regions: 'inset(0)', edge: 'repeat' };
      const image = scene(600, 48);
      const sprite = spriteOf(image, { filters: [filterOf(options)] });
      for (const x of [0, 200, 480])
        expectWindow(shown(Object.assign(sprite, { x: -x })), referenceBlur(image, options), x, 0, options);
    });

    it('gives a filter around it, or after it, the pixels past the screen', () => {
      const whole = referenceBlur(tiles(8200, 48), { sigma: 5, edge: 'transparent' });
      const [inner, outer] = [filterOf({ sigma: 3, regions: 'inset(-50px)' }), filterOf({ sigma: 4 })];
      const stage = Object.assign(tiled(tile, 8200, 48), { x: -4000, filters: [inner, outer] });
      expectWindow(shown(stage), whole, 4000, 0, {});
      stage.filters = [inner];
      expectWindow(shown(new PIXI.Container({ children: [stage], filters: [outer] })), whole, 4000, 0, {});
    });

    it('draws all of a cached object that is larger than the screen', () => {
      const [image, options] = [scene(600, 48), { sigma: 3, regions: 'inset(0 0 0 50%)', edge: 'mirror' }];
      const cached = new PIXI.Container({ children: [spriteOf(image, { filters: [filterOf(options)] })] });
      cached.cacheAsTexture(true);
      // The filter learns in its first frame that it is being cached.
      shown(cached);
      for (const x of [0, 250, 480])
        expectWindow(shown(Object.assign(cached, { x: -x })), referenceBlur(image, options), x, 0, options);
    });

    it('loses its soft edge to cacheAsTexture, and keeps it with a boundsArea', () => {
      const groupOf = (settings) =>
        new PIXI.Container({ children: [spriteOf(scene(60, 16), { x: 30, y: 16, ...settings })] });
      const cached = (group) => {
        group.cacheAsTexture(true);
        return group;
      };
      const sharp = shown(groupOf());
      const filters = [filterOf({ sigma: 4 })];
      const alphaBesideSprite = ({ data }) => data[4 * (24 * SCREEN.width + 28) + 3];
      expect(alphaBesideSprite(shown(cached(groupOf({ filters }))))).to.equal(0);

      const boundsArea = new PIXI.Rectangle(30, 16, 60, 16).pad(filters[0].padding);
      expectGlow(shown(cached(Object.assign(groupOf({ filters }), { boundsArea }))), sharp, { sigma: 4 });
    });

    it('warns of regions that miss the object, and not of those that are off screen or in its glow', () => {
      const warnings = [];
      const restore = patch(console, 'warn', (original, [message]) => warnings.push(message));
      try {
        for (const width of [130, 8200]) {
          const filters = [filterOf({ sigma: 2, regions: 'xywh(0 0 10px 10px)' })];
          const stage = Object.assign(tiled(tile, width, 48), { filters });
          for (const x of [0, -100, -4000, -9000, 500]) shown(Object.assign(stage, { x }));
        }
        shown(spriteOf(tile, { filters: [filterOf({ regions: 'xywh(66px 0 8px 40px)' })] }));
        expect(warnings).to.deep.equal([]);
        shown(spriteOf(tile, { filters: [filterOf({ regions: 'xywh(500px 0 10px 10px)' })] }));
        expect(warnings.join()).to.match(/regions blur nothing.*64 × 64/);
      } finally {
        restore();
      }
    });
  });
}
