import {
  expectBlurOf,
  expectFieldBlurOf,
  grey,
  paint,
  scene as sceneImage,
  VARYING,
} from '@gpu-blur/testing';
import { canvasOf, patch } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { AGES, canvasPixels, HAS_WEBGPU, load, sceneShowing, watchErrors } from './engines.js';

const image = sceneImage(96, 64);
const map = paint(16, 16, (x, y) => grey(x < 6 && y < 10 ? 255 : 0));
const inLight = (options) => ({ light: 'linear', ...options });

for (const { age, label } of AGES) {
  for (const backend of HAS_WEBGPU ? ['WebGPU', 'WebGL'] : ['WebGL']) {
    describe(`blurNode on ${backend}, ${label}`, () => {
      let THREE, TSL, blurNode, renderer, expectNoError, scenePass;
      const pipelines = new Map();
      before(async () => {
        ({ THREE, TSL, blurNode } = await load(age, 'webgpu'));
        renderer = await new THREE.WebGPURenderer({ forceWebGL: backend === 'WebGL' }).init();
        expect(!!renderer.backend.isWebGPUBackend).to.equal(backend === 'WebGPU');
        expectNoError = watchErrors(renderer.backend);
      });
      beforeEach(() => {
        renderer.setPixelRatio(1);
        renderer.setSize(96, 64);
        renderer.toneMapping = THREE.NoToneMapping;
        scenePass = TSL.pass(...sceneShowing(THREE, image));
      });
      afterEach(() => expectNoError());
      after(() => renderer.dispose());

      const screen = () => canvasPixels({ gl: renderer.backend.gl, canvas: renderer.domElement });

      /** Renders a node on the next frame, since three.js updates a pass once in each frame. */
      async function shown(outputNode, settings) {
        if (!pipelines.has(outputNode))
          pipelines.set(
            outputNode,
            Object.assign(new (THREE.RenderPipeline ?? THREE.PostProcessing)(renderer, outputNode), settings),
          );
        await new Promise((done) => renderer.setAnimationLoop(done));
        renderer.setAnimationLoop(null);
        pipelines.get(outputNode).render();
        return screen();
      }

      it('is right as the output, after other nodes and before them', async () => {
        const node = blurNode(scenePass, { sigma: 3 });
        expectBlurOf(await shown(node), image, inLight({ sigma: 3 }));
        expectBlurOf(await shown(blurNode(node, { sigma: 4 })), image, inLight({ sigma: 5 }));
        const swapped = await shown(scenePass.bgra);
        expectBlurOf(await shown(node.bgra), swapped, inLight({ sigma: 3 }));
        expectBlurOf(await shown(blurNode(scenePass.bgra, { sigma: 3 })), swapped, inLight({ sigma: 3 }));
        const mirror = (input) => input.getTextureNode().sample(TSL.vec2(TSL.uv().x.oneMinus(), TSL.uv().y));
        const mirrored = await shown(mirror(scenePass));
        expectBlurOf(await shown(mirror(node)), mirrored, inLight({ sigma: 3 }));
        expectBlurOf(await shown(blurNode(mirror(scenePass), { sigma: 3 })), mirrored, inLight({ sigma: 3 }));
      });

      it('shows the scene of this frame, multisampled too', async () => {
        const [scene, camera] = sceneShowing(THREE, image);
        const multisampled = TSL.pass(scene, camera, { samples: 4 });
        scene.background = new THREE.Color('navy');
        const node = blurNode(multisampled, { sigma: 2 });
        for (const angle of [0.3, 1.1]) {
          scene.children[0].rotation.z = angle;
          expectBlurOf(await shown(node), await shown(multisampled), inLight({ sigma: 2 }));
        }
      });

      it('takes every option, changed between frames', async () => {
        const node = blurNode(scenePass);
        const texture = new THREE.CanvasTexture(canvasOf(map));
        for (const options of [
          { sigma: [8, 0], edge: 'repeat' },
          { light: 'gamma' },
          { light: 'linear', dither: true },
          { method: 'box', radius: 2.5, passes: 2 },
          { method: 'mean', sigma: 2 },
          { regions: 'circle(20px at 30% 25%)' },
          { ramp: 'linear-gradient(to bottom, 1, 0)' },
          { sigmaMap: map },
          { mask: map },
        ]) {
          for (const [key, value] of Object.entries(options)) node[key] = value === map ? texture : value;
          const varies = options.ramp || options.sigmaMap || options.mask;
          expectBlurOf(await shown(node), image, inLight(options), varies ? VARYING : undefined);
          for (const key of Object.keys(options)) node[key] = null;
          expectBlurOf(await shown(node), image, inLight({}));
        }
        node.mask = new THREE.Texture();
        expectBlurOf(await shown(node), image, inLight({}));
        node.sigmaMap = TSL.uv().y;
        expectBlurOf(await shown(node), image, inLight({ ramp: 'linear-gradient(0, 1)' }), VARYING);
      });

      it('follows a uniform, a new size and the pixel ratio, and outlives its dispose()', async () => {
        const sigma = TSL.uniform(2);
        const node = blurNode(scenePass, { sigma });
        expectBlurOf(await shown(node), image, inLight({ sigma: 2 }));
        sigma.value = 9;
        expectBlurOf(await shown(node), image, inLight({ sigma: 9 }));
        sigma.value = 4;
        pipelines.get(node).render();
        expectBlurOf(screen(), image, inLight({ sigma: 4 }));
        sigma.value = 9;
        node.dispose();
        expectBlurOf(await shown(node), image, inLight({ sigma: 9 }));
        node.sigma = TSL.uniform(new THREE.Vector2()).onFrameUpdate(() => new THREE.Vector2(4, 2));
        node.regions = [{ x: 10, y: 6, width: 40, height: 30 }];
        renderer.setPixelRatio(1.5);
        renderer.setSize(101, 75);
        const regions = [{ x: 15, y: 9, width: 60, height: 45 }];
        expectBlurOf(await shown(node), await shown(scenePass), inLight({ sigma: [6, 3], regions }));
      });

      it('keeps light above 1, and transparency', async () => {
        const square = new THREE.Mesh(
          new THREE.PlaneGeometry(),
          new THREE.MeshBasicMaterial({ color: new THREE.Color(20, 4, 0.5) }),
        );
        const bright = TSL.pass(
          new THREE.Scene().add(square),
          new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1),
        );
        const target = new THREE.RenderTarget(96, 64, { type: THREE.HalfFloatType });
        async function numbersOf(node) {
          renderer.setRenderTarget(target);
          await shown(node, { outputColorTransform: false });
          renderer.setRenderTarget(null);
          const halves = await renderer.readRenderTargetPixelsAsync(target, 0, 0, 96, 64);
          return { data: Float32Array.from(halves, THREE.DataUtils.fromHalfFloat), width: 96, height: 64 };
        }
        const sharp = await numbersOf(bright);
        expect(sharp.data[3]).to.equal(0);
        for (const method of ['gaussian', 'box', 'mean']) {
          const result = await numbersOf(blurNode(bright, { method, sigma: 3 }));
          expect(Math.max(...result.data)).to.be.above(8);
          expectFieldBlurOf(result, sharp, { method, sigma: 3 }, 3e-3);
        }
      });

      it('blurs the stored values after renderOutput()', async () => {
        renderer.toneMapping = THREE.ACESFilmicToneMapping;
        const sharp = await shown(scenePass);
        const node = blurNode(TSL.renderOutput(scenePass), { sigma: 3 });
        expectBlurOf(await shown(node, { outputColorTransform: false }), sharp, { sigma: 3 });
        node.light = 'linear';
        expectBlurOf(await shown(node), sharp, inLight({ sigma: 3 }));
      });

      it('names a bad option, shows nothing meanwhile, and draws again once it is mended', async () => {
        expect(() => blurNode(scenePass, { sigma: TSL.uniform(-1) })).to.throw(/sigma.*-1/);
        expect(() => blurNode(scenePass, { sigma: TSL.time.mul(2) })).to.throw(/sigma.*uniform/);
        expect(() => blurNode(new THREE.Texture())).to.throw(/input.*node/);
        const reported = [];
        const restore = patch(window, 'reportError', (_, [error]) => reported.push(error.message));
        const node = Object.assign(blurNode(scenePass), { mask: 'a.png' });
        await shown(node);
        const { data } = await shown(node);
        restore();
        expect(data.every((value, index) => index % 4 === 3 || value === 0)).to.equal(true);
        expect(reported).to.have.length(1);
        expect(reported[0]).to.match(/mask.*Texture/);
        node.mask = undefined;
        expectBlurOf(await shown(node), image, inLight({}));
      });
    });
  }
}
