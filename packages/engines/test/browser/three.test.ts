import {
  EFFECTS,
  effectTolerance,
  expectBlurOf,
  expectFieldBlurOf,
  grey,
  paint,
  VARYING,
} from '@gpu-blur/testing';
import { scaleOptions } from '@gpu-blur/math';
import { canvasOf } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { AGES, load, loseAndRestore, screenOf } from './engines.js';

const BACKGROUND = [64, 128, 192];
const map = paint(16, 16, (x, y) => grey(x < 6 && y < 10 ? 255 : 0));

function sceneIn(THREE, brightness = 1) {
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(`rgb(${BACKGROUND})`);
  const material = new THREE.MeshStandardMaterial({ color: 0xffaa33 });
  const cube = new THREE.Mesh(new THREE.BoxGeometry(1.5, 1.5, 1.5), material);
  cube.rotation.set(0.5, 0.7, 0);
  cube.position.set(-0.4, 0.5, 0);
  const sun = new THREE.DirectionalLight(0xffffff, 2 * brightness);
  sun.position.set(1, 2, 3);
  const camera = new THREE.PerspectiveCamera(50, 1.5);
  camera.position.z = 4;
  return { scene: scene.add(cube, sun, new THREE.AmbientLight(0xffffff, 0.4)), camera };
}

/** Each makes a composer that renders the scene, and says what its engine ends a chain with. */
const COMPOSERS = {
  'three.js'({ EffectComposer, RenderPass, OutputPass, BlurPass }, renderer, { scene, camera }, samples) {
    const composer = new EffectComposer(renderer);
    composer.renderTarget1.samples = composer.renderTarget2.samples = samples;
    composer.addPass(new RenderPass(scene, camera));
    const resize = (width, height, ratio) => {
      composer.setPixelRatio(ratio);
      composer.setSize(width, height);
    };
    return { composer, BlurPass, ending: () => new OutputPass(), resize };
  },
  postprocessing({ THREE, pmndrs, PmndrsBlurPass }, renderer, { scene, camera }, multisampling, isBytes) {
    const frameBufferType = isBytes ? THREE.UnsignedByteType : THREE.HalfFloatType;
    const composer = new pmndrs.EffectComposer(renderer, { multisampling, frameBufferType });
    composer.addPass(new pmndrs.RenderPass(scene, camera));
    const ending = () => new pmndrs.EffectPass(camera, new pmndrs.BrightnessContrastEffect());
    return {
      composer,
      BlurPass: PmndrsBlurPass,
      ending,
      resize: (width, height) => composer.setSize(width, height),
    };
  },
};

for (const { age, label } of AGES) {
  for (const [name, compose] of Object.entries(COMPOSERS)) {
    describe(`BlurPass in ${name}, ${label}`, () => {
      let engine, THREE, renderer, gl;
      before(async () => {
        engine = await load(age, 'three');
        THREE = engine.THREE;
        renderer = new THREE.WebGLRenderer();
        gl = renderer.getContext();
      });
      beforeEach(() => {
        renderer.autoClear = true;
        renderer.setClearAlpha(1);
        renderer.setPixelRatio(1);
        renderer.setSize(96, 64);
        renderer.toneMapping = THREE.NoToneMapping;
      });
      afterEach(() => expect(gl.getError()).to.equal(gl.NO_ERROR));
      after(() => renderer.forceContextLoss());

      function stage({ samples = 0, brightness, isBytes } = {}) {
        const made = compose(engine, renderer, sceneIn(THREE, brightness), samples, isBytes);
        /** Renders the scene through these passes. */
        function shown(...passes) {
          passes.forEach((pass) => made.composer.addPass(pass));
          made.composer.render();
          passes.reverse().forEach((pass) => made.composer.removePass(pass));
          passes.forEach((pass) => (pass.renderToScreen = false));
          return screenOf(gl);
        }
        return { ...made, shown, sharp: () => shown(made.ending()) };
      }
      const inLight = (options) => ({ light: 'linear', ...options });

      for (const samples of [0, 4]) {
        it(`is right in the middle and at the end, with ${samples} samples`, () => {
          const { BlurPass, shown, sharp, ending } = stage({ samples });
          const pass = new BlurPass({ sigma: 3 });
          for (const result of [shown(pass), shown(pass, ending())]) {
            expect([...result.data.subarray(-4, -1)]).to.deep.equal(BACKGROUND);
            expectBlurOf(result, sharp(), inLight({ sigma: 3 }));
          }
          expectBlurOf(shown(pass, new BlurPass({ sigma: 4 })), sharp(), inLight({ sigma: 5 }));
        });
      }

      it('takes every option, changed between frames', () => {
        const { BlurPass, shown, sharp } = stage();
        const [pass, picture] = [new BlurPass(), sharp()];
        const texture = new THREE.CanvasTexture(canvasOf(map));
        const cases = [
          { sigma: [8, 0], edge: 'repeat' },
          { light: 'gamma' },
          { light: 'linear', dither: true },
          { method: 'box', radius: 2.5, passes: 2 },
          { method: 'mean', sigma: 2 },
          { regions: 'circle(20px at 30% 25%)' },
          { ramp: 'linear-gradient(to bottom, 1, 0)' },
          { sigmaMap: map },
          { mask: map },
        ];
        for (const options of cases) {
          for (const [key, value] of Object.entries(options)) pass[key] = value === map ? texture : value;
          const varies = options.ramp || options.sigmaMap || options.mask;
          expectBlurOf(shown(pass), picture, inLight(options), varies ? VARYING : undefined);
          for (const key of Object.keys(options)) pass[key] = null;
          expectBlurOf(shown(pass), picture, inLight({}));
        }
        pass.mask = new THREE.Texture();
        expectBlurOf(shown(pass), picture, inLight({}));
      });

      it('shows each effect the right way up, in CSS pixels', () => {
        const { BlurPass, shown, sharp, resize } = stage();
        renderer.setPixelRatio(2);
        renderer.setSize(48, 32);
        resize(48, 32, 2);
        const picture = sharp();
        for (const effect of EFFECTS) {
          const options = { ...effect, highlights: undefined };
          const doubled = inLight(scaleOptions({ width: 48, height: 32 }, options, 2));
          expectBlurOf(shown(new BlurPass(options)), picture, doubled, effectTolerance(options));
        }
      });

      it('takes null for no options, and numeric text', () => {
        const { BlurPass, shown, sharp } = stage();
        for (const options of [null, { sigma: null, mask: null, sigmaMap: null, dither: null, resize: null }])
          expectBlurOf(shown(new BlurPass(options)), sharp(), inLight({}));
        const pass = new BlurPass({ method: 'box', sigma: '3', passes: '2' });
        expectBlurOf(shown(pass), sharp(), inLight({ method: 'box', sigma: 3, passes: 2 }));
        Object.assign(pass, { method: null, passes: null, sigma: ['8', '2'] });
        expectBlurOf(shown(pass), sharp(), inLight({ sigma: [8, 2] }));
      });

      it('fades out with no halo on a transparent canvas', () => {
        const square = new THREE.Mesh(
          new THREE.PlaneGeometry(),
          new THREE.MeshBasicMaterial({ color: 'orange' }),
        );
        const view = {
          scene: new THREE.Scene().add(square),
          camera: new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1),
        };
        renderer.setClearAlpha(0);
        renderer.render(view.scene, view.camera);
        const sharp = screenOf(gl);
        const { BlurPass, composer } = compose(engine, renderer, view, 0);
        const pass = new BlurPass();
        composer.addPass(pass);
        for (const light of ['linear', 'gamma']) {
          pass.light = light;
          composer.render();
          expectBlurOf(screenOf(gl), sharp, { light }, undefined, true);
        }
      });

      it('keeps light above 1', () => {
        const { BlurPass, composer } = stage({ brightness: 30 });
        const read = (target) => {
          const halves = new Uint16Array(4 * 96 * 64);
          renderer.readRenderTargetPixels(target, 0, 0, 96, 64, halves);
          return { data: Float32Array.from(halves, THREE.DataUtils.fromHalfFloat), width: 96, height: 64 };
        };
        const buffers = [
          composer.readBuffer ?? composer.inputBuffer,
          composer.writeBuffer ?? composer.outputBuffer,
        ];
        composer.renderToScreen = composer.passes[0].renderToScreen = false;
        composer.render();
        const sharp = read(buffers[0]);
        for (const method of ['gaussian', 'box', 'mean']) {
          new BlurPass({ method, sigma: 3 }).render(
            renderer,
            ...(name === 'three.js' ? buffers.toReversed() : buffers),
          );
          const result = read(buffers[1]);
          expect(Math.max(...result.data)).to.be.above(8);
          expectFieldBlurOf(result, sharp, { method, sigma: 3 }, 3e-3);
        }
      });

      it('follows a new size, and counts in CSS pixels', () => {
        const { BlurPass, shown, sharp, resize } = stage();
        const pass = new BlurPass({ sigma: 4, regions: [{ x: 10, y: 6, width: 40, height: 30 }] });
        shown(pass);
        renderer.setPixelRatio(1.5);
        renderer.setSize(101, 75);
        resize(101, 75, 1.5);
        const regions = [{ x: 15, y: 9, width: 60, height: 45 }];
        expectBlurOf(shown(pass), sharp(), inLight({ sigma: 6, regions }));
      });

      it('names a bad option, and a WebGPU renderer', async () => {
        const { BlurPass, composer } = stage();
        expect(() => new BlurPass({ sigma: -1 })).to.throw(/sigma.*-1/);
        expect(() => new BlurPass({ resize: { width: 2, height: 2 } })).to.throw(/resize/);
        const buffers = [0, 1].map(() => new THREE.WebGLRenderTarget(8, 8));
        expect(() => Object.assign(new BlurPass(), { mask: 'a.png' }).render(renderer, ...buffers)).to.throw(
          /mask.*Texture/,
        );
        const { WebGPURenderer } = (await load(age, 'webgpu')).THREE;
        expect(() => new BlurPass().render(new WebGPURenderer(), ...buffers)).to.throw(
          /WebGPU.*blurNode.*WebGLRenderer/,
        );
        composer.dispose();
      });

      if (name === 'three.js') {
        it('tone maps at the end, but does not convert twice after an OutputPass', () => {
          renderer.toneMapping = THREE.ACESFilmicToneMapping;
          const { BlurPass, shown, sharp, ending } = stage({ brightness: 3 });
          const pass = new BlurPass({ sigma: 3 });
          expectBlurOf(shown(pass), shown(pass, ending()), { sigma: 0 }, { max: 1, rms: 0.5 });
          expectBlurOf(shown(ending(), pass), sharp(), { sigma: 3 });
          const second = new BlurPass({ sigma: 4, encoded: true });
          expectBlurOf(shown(ending(), pass, second), sharp(), { sigma: 5 });
        });

        it('does not spread a NaN or infinite pixel when it copies', () => {
          const [width, height, HALF_GREY] = [97, 61, 0x3800];
          const [copier, bad] = [new engine.Copier(), 30 * width + 40];
          const target = new THREE.WebGLRenderTarget(width, height, { type: THREE.HalfFloatType });
          for (const bits of [0x7e00, 0x7c00, 0xfc00]) {
            const halves = new Uint16Array(4 * width * height)
              .fill(HALF_GREY)
              .fill(bits, 4 * bad, 4 * bad + 3);
            const texture = new THREE.DataTexture(
              halves,
              width,
              height,
              THREE.RGBAFormat,
              THREE.HalfFloatType,
            );
            Object.assign(texture, {
              minFilter: THREE.LinearFilter,
              magFilter: THREE.LinearFilter,
              needsUpdate: true,
            });
            for (const conversion of [{}, { encodes: true }, { decodes: true }]) {
              copier.draw(renderer, texture, target, conversion);
              const result = new Uint16Array(halves.length);
              renderer.readRenderTargetPixels(target, 0, 0, width, height, result);
              expect(
                result.filter((value, index) => index >> 2 !== bad && value !== result[index % 4]),
              ).to.have.length(0);
            }
          }
          renderer.setRenderTarget(null);
        });
      } else {
        it('is right on its default buffers, which are bytes', () => {
          const { BlurPass, shown, sharp, ending } = stage({ isBytes: true });
          for (const after of [[], [ending()]])
            expectBlurOf(shown(new BlurPass({ sigma: 3 }), ...after), sharp(), inLight({ sigma: 3 }));
        });
      }

      it('outlives its own dispose(), and a lost context', async () => {
        const { BlurPass, composer, shown, sharp } = stage();
        const pass = new BlurPass({ sigma: 3 });
        shown(pass);
        pass.dispose();
        expectBlurOf(shown(pass), sharp(), inLight({ sigma: 3 }));
        composer.addPass(pass);
        composer.render();
        await loseAndRestore(gl, () => composer.render());
        composer.removePass(pass);
        gl.getError();
        expectBlurOf(shown(pass), sharp(), inLight({ sigma: 3 }));
      });
    });
  }
}
