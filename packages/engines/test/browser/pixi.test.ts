import {
  EFFECTS,
  effectTolerance,
  expectBlurOf,
  landscape,
  GAUSSIAN,
  grey,
  paint,
  scene,
  VARYING,
} from '@gpu-blur/testing';
import { canvasOf } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { canvasPixels, load, loseAndRestore, PIXIS, watchErrors } from './engines.js';

const picture = scene(60, 40);
const map = paint(12, 8, (x, y) => grey(x < 5 && y < 6 ? 255 : 0));

for (const { age, api, label } of PIXIS) {
  describe(`GaussianBlurFilter in Pixi, ${label}`, () => {
    let PIXI, GaussianBlurFilter, renderer, stage, sprite, expectNoError;
    before(async () => {
      ({ PIXI, GaussianBlurFilter } = await load(age, 'pixi', api));
      renderer = new PIXI[`${api}Renderer`]();
      await renderer.init({ width: 140, height: 110, backgroundAlpha: 0, antialias: true });
      expectNoError = watchErrors({ gl: renderer.gl, device: renderer.gpu?.device });
    });
    beforeEach(() => {
      renderer.resize(140, 110, 1);
      sprite = new PIXI.Sprite({ texture: PIXI.Texture.from(canvasOf(picture)), x: 40, y: 35 });
      stage = new PIXI.Container({ children: [sprite] });
    });
    afterEach(() => expectNoError());
    after(() => renderer.destroy());

    function shown(...filters) {
      sprite.filters = filters;
      renderer.render(stage);
      return canvasPixels(renderer);
    }
    const expectGlow = (actual, sharp, options, tolerance = GAUSSIAN) =>
      expectBlurOf(actual, sharp, { edge: 'transparent', ...options }, tolerance, true);
    const part = ({ data, width }, left, top, size = picture) =>
      paint(size.width, size.height, (x, y) => [
        ...data.subarray(4 * ((top + y) * width + left + x)).subarray(0, 4),
      ]);

    it('spreads past the sprite, as far as sigma asks on each frame', () => {
      const filter = new GaussianBlurFilter({ sigma: 2 });
      for (const sigma of [2, 11, [7, 0], 0])
        expectGlow(shown(Object.assign(filter, { sigma })), shown(), { sigma });
    });

    it('lays each effect over the sprite, and spreads blocks from its corner', () => {
      const photo = landscape(60, 40);
      sprite.texture = PIXI.Texture.from(canvasOf(photo));
      for (const effect of EFFECTS) {
        const options = { ...effect, edge: 'mirror' };
        expectBlurOf(
          part(shown(new GaussianBlurFilter(options)), 40, 35),
          photo,
          options,
          effectTolerance(options),
        );
      }
      const blocks = { method: 'pixelate', blockSize: 9 };
      const whole = { width: 63, height: 45 };
      expectGlow(
        part(shown(new GaussianBlurFilter(blocks)), 40, 35, whole),
        part(shown(), 40, 35, whole),
        blocks,
      );
    });

    it('chains with other filters, and nests', () => {
      const swap = new PIXI.ColorMatrixFilter();
      swap.matrix = [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0];
      const [three, four] = [3, 4].map((sigma) => new GaussianBlurFilter({ sigma }));
      const [sharp, swapped] = [shown(), shown(swap)];
      expectGlow(shown(swap, three), swapped, { sigma: 3 });
      expectGlow(shown(three, swap, four), swapped, { sigma: 5 });
      stage.filters = [four];
      expectGlow(shown(three), sharp, { sigma: 5 });
    });

    it('keeps within the sprite under another edge, with every option', () => {
      const texture = PIXI.Texture.from(canvasOf(map));
      const cases = [
        { light: 'linear', dither: true },
        { edge: 'repeat', sigma: 9 },
        { method: 'box', radius: 2.5, passes: 2 },
        { method: 'mean', sigma: 2 },
        { ramp: 'linear-gradient(to bottom, 1, 0)' },
        { sigmaMap: map },
        { mask: map },
      ];
      for (const each of cases) {
        const options = { edge: 'mirror', ...each };
        const maps = { sigmaMap: each.sigmaMap && texture, mask: each.mask && texture };
        const result = shown(new GaussianBlurFilter({ ...options, ...maps }));
        expectBlurOf(
          part(result, 40, 35),
          picture,
          options,
          each.ramp || maps.sigmaMap || maps.mask ? VARYING : GAUSSIAN,
        );
        expect(part(result, 39, 35).data[3]).to.equal(0);
      }
    });

    it('places shapes and maps on the sprite, also half off screen and at a pixel ratio', () => {
      renderer.resize(140, 110, 2);
      const sharp = shown();
      const filter = new GaussianBlurFilter({ sigma: 2, regions: 'inset(10px 0 0 50%)' });
      const whole = shown(filter, Object.assign(new PIXI.AlphaFilter(), { padding: 5, resolution: 2 }));
      expectGlow(whole, sharp, { sigma: 4, regions: [{ x: 140, y: 90, width: 60, height: 60 }] });
      sprite.x = -20;
      const size = { width: 80, height: 80 };
      expectBlurOf(part(shown(filter), 0, 70, size), part(whole, 120, 70, size), { sigma: 0 });

      sprite.x = 40;
      const sigmaMap = PIXI.Texture.from(canvasOf(paint(60, 1, (x) => grey(x < 15 ? 0 : 255))));
      const wide = paint(140, 1, (x) => grey(x < 55 ? 0 : 255));
      expectGlow(
        shown(new GaussianBlurFilter({ sigma: 2, sigmaMap })),
        sharp,
        { sigma: 4, sigmaMap: wide },
        VARYING,
      );
    });

    it('is exact at a fractional resolution', () => {
      renderer.resize(140, 112, 1.25);
      sprite.y = 36;
      expectGlow(
        shown(new GaussianBlurFilter({ sigma: 1 })),
        shown(new PIXI.AlphaFilter({ resolution: 'inherit' })),
        { sigma: 1.25 },
      );
    });

    it('goes back to its default when a property is set to null', () => {
      renderer.resize(140, 110, 2);
      const texture = PIXI.Texture.from(canvasOf(map));
      const cases = [
        { sigma: 2, edge: 'mirror', light: 'linear', dither: true },
        { method: 'box', radius: 2, passes: 2 },
        { ramp: 'linear-gradient(1, 0)', regions: 'inset(10px)' },
        { sigmaMap: texture, mask: texture },
        { resolution: 1, antialias: 'off', blendMode: 'add', padding: 40, clipToViewport: false },
      ];
      const [sharp, filter, fresh] = [shown(), new GaussianBlurFilter(null), new GaussianBlurFilter()];
      for (const options of cases) {
        const nulls = Object.fromEntries(Object.keys(options).map((key) => [key, null]));
        shown(Object.assign(filter, options));
        expectGlow(shown(Object.assign(filter, nulls)), sharp, { sigma: 12 });
      }
      const made = new GaussianBlurFilter({
        edge: null,
        mask: null,
        resolution: null,
        antialias: null,
        blendMode: null,
      });
      expectGlow(shown(made), sharp, { sigma: 12 });
      for (const key of Object.keys(cases.at(-1)))
        expect([filter[key], made[key]]).to.deep.equal([fresh[key], fresh[key]]);
    });

    it('takes numeric text', () => {
      const filter = new GaussianBlurFilter({ method: 'box', sigma: '3', passes: '2', resolution: '1' });
      expect(filter.resolution).to.equal(1);
      expectGlow(shown(filter), shown(), { method: 'box', sigma: 3, passes: 2 });
      expectGlow(shown(Object.assign(filter, { method: null, passes: null, sigma: '8' })), shown(), {
        sigma: 8,
      });
    });

    it('names a bad option, and draws again once it is mended', () => {
      expect(() => new GaussianBlurFilter({ sigma: -1 })).to.throw(/sigma.*-1/);
      const filter = Object.assign(new GaussianBlurFilter(), { sigma: NaN });
      expect(() => shown(filter)).to.throw(/sigma.*NaN/);
      expectGlow(shown(Object.assign(filter, { sigma: 3 })), shown(), { sigma: 3 });
    });

    it('is right for several objects in one frame, which share it or have their own', () => {
      const shared = new GaussianBlurFilter({ sigma: 2, edge: 'mirror' });
      const small = scene(24, 30);
      const add = (x, filter) =>
        stage.addChild(
          new PIXI.Sprite({ texture: PIXI.Texture.from(canvasOf(small)), x, y: 2, filters: [filter] }),
        );
      add(4, shared);
      add(104, new GaussianBlurFilter({ sigma: 7, edge: 'clamp' }));
      const result = shown(shared);
      expectBlurOf(part(result, 40, 35), picture, { sigma: 2 });
      expectBlurOf(part(result, 4, 2, small), small, { sigma: 2 });
      expectBlurOf(part(result, 104, 2, small), small, { sigma: 7, edge: 'clamp' });
    });

    it('is not skipped on a 2D canvas, but says what it needs', () => {
      const filter = new GaussianBlurFilter();
      expect(() => filter.getCanvasFilterString()).to.throw(/WebGL2 or WebGPU/);
      const webgl1 = { renderer: { type: PIXI.RendererType.WEBGL, context: { webGLVersion: 1 } } };
      expect(() => filter.apply(webgl1, sprite.texture, sprite.texture, true)).to.throw(/WebGL1/);
    });

    if (api === 'WebGPU') return;
    it('outlives a lost context', async () => {
      const filter = new GaussianBlurFilter({ sigma: 3 });
      const sharp = shown();
      shown(filter);
      await loseAndRestore(renderer.gl, () => renderer.render(stage));
      renderer.gl.getError();
      expectGlow(shown(filter), sharp, { sigma: 3 });
    });
  });
}
