import { expectBlurOf, flat, grey, landscape, paint } from '@gpu-blur/testing';
import { expect } from 'chai';
import { AGES, sceneShowing, screenOf, startThree } from './engines.js';

const image = landscape(64, 48);

for (const { age, label } of AGES) {
  describe(`BlurPass and OutputPass, ${label}`, () => {
    let engine, THREE, renderer, gl;
    before(async () => {
      ({ engine, THREE, renderer, gl } = await startThree(age, image));
    });
    beforeEach(() => renderer.setClearAlpha(1));
    afterEach(() => expect(gl.getError()).to.equal(gl.NO_ERROR));
    after(() => renderer.forceContextLoss());

    const blur = (options) => new engine.BlurPass(options);
    const output = () => new engine.OutputPass();
    const copy = () => new engine.ShaderPass(engine.CopyShader);
    function composerOf(passes, { samples = 0, view = sceneShowing(THREE, image) } = {}) {
      const composer = new engine.EffectComposer(renderer);
      composer.renderTarget1.samples = composer.renderTarget2.samples = samples;
      for (const pass of [new engine.RenderPass(...view), ...passes]) composer.addPass(pass);
      return composer;
    }
    function shown(composer) {
      composer.render();
      return screenOf(gl);
    }

    for (const samples of [0, 4]) {
      it(`encodes once, however many blurs follow an OutputPass, with ${samples} samples`, () => {
        for (const light of [undefined, 'gamma', 'linear']) {
          for (const sigmas of [[7], [0, 7], [2, 3, 6]]) {
            for (const ending of [[], [copy()]]) {
              const blurs = sigmas.map((sigma) => blur({ sigma, light }));
              const composer = composerOf([output(), ...blurs, ...ending], { samples });
              for (let frame = 0; frame < 2; frame++)
                expectBlurOf(shown(composer), image, { sigma: 7, light });
              composer.dispose();
            }
          }
        }
      });

      it(`hands a given encoded on to the next blur, with ${samples} samples`, () => {
        const passes = [output(), copy(), blur({ sigma: 3, encoded: true }), blur({ sigma: 4 })];
        const composer = composerOf(passes, { samples });
        expectBlurOf(shown(composer), image, { sigma: 5 });
        passes[1].enabled = false;
        passes[2].encoded = null;
        expectBlurOf(shown(composer), image, { sigma: 5 });
      });

      it(`forgets an OutputPass by the next frame, with ${samples} samples`, () => {
        const passes = [output(), blur({ sigma: 3 }), blur({ sigma: 4 })];
        const composer = composerOf(passes, { samples });
        for (const renderToScreen of [true, false]) {
          passes[0].enabled = true;
          Object.assign(composer, { renderToScreen }).render();
          passes[0].enabled = false;
          composer.renderToScreen = true;
          expectBlurOf(shown(composer), image, { sigma: 5, light: 'linear' });
        }
      });

      it(`ignores the OutputPass of another composer, with ${samples} samples`, () => {
        // A scene with nothing but a background colour uses no program of its own.
        const empty = Object.assign(new THREE.Scene(), { background: new THREE.Color('rgb(128,128,128)') });
        const composer = composerOf([blur()], { samples, view: [empty, new THREE.PerspectiveCamera()] });
        for (const passes of [[output()], [output(), blur()]]) {
          for (const renderToScreen of [true, false]) {
            Object.assign(composerOf(passes, { samples }), { renderToScreen }).render();
            expectBlurOf(shown(composer), flat(64, 48, grey(128)), {});
          }
        }
      });

      it(`leaves no ring on a transparent canvas in the guide's orders, with ${samples} samples`, () => {
        const inSquare = (x, y) => x >= 16 && x < 48 && y >= 12 && y < 36;
        const square = paint(64, 48, (x, y) => (inSquare(x, y) ? [255, 165, 40, 255] : [0, 0, 0, 0]));
        const settings = { samples, view: sceneShowing(THREE, square) };
        renderer.setClearAlpha(0);
        for (const light of ['gamma', 'linear']) {
          const pass = blur({ sigma: 4, light });
          for (const passes of [[pass], [output(), pass], [output(), pass, copy()]])
            expectBlurOf(shown(composerOf(passes, settings)), square, { sigma: 4, light }, undefined, true);
        }
      });
    }
  });
}
