import { expectBlurOf, VARYING } from '@gpu-blur/testing';
import { canvasOf, loadImage, pixelsOf, sharedImages } from '@gpu-blur/testing/browser';
import { load, sceneShowing, screenOf } from './engines.js';

const CASES = [
  [{ sigma: 8, edge: 'mirror', light: 'linear' }],
  [{ sigma: 6, edge: 'mirror', light: 'gamma', ramp: 'radial-gradient(0 30%, 1 80%)' }, VARYING],
];

describe('A photo', () => {
  let photo;
  before(async function () {
    const [address] = (await sharedImages('photos')) ?? [];
    if (!address) this.skip();
    photo = pixelsOf(await loadImage(address));
  });

  for (const name of ['three.js', 'postprocessing']) {
    it(`is blurred by the pass of ${name}`, async () => {
      const { THREE, pmndrs, PmndrsBlurPass, ...three } = await load('current', 'three');
      const { EffectComposer, RenderPass, BlurPass } =
        name === 'three.js' ? three : { ...pmndrs, BlurPass: PmndrsBlurPass };
      const renderer = new THREE.WebGLRenderer();
      renderer.setSize(photo.width, photo.height);
      for (const [options, tolerance] of CASES) {
        const composer = new EffectComposer(renderer);
        composer.addPass(new RenderPass(...sceneShowing(THREE, photo)));
        composer.addPass(new BlurPass(options));
        composer.render();
        expectBlurOf(screenOf(renderer.getContext()), photo, options, tolerance);
        composer.dispose();
      }
      renderer.forceContextLoss();
    });
  }

  it('is blurred by the filter of Pixi', async () => {
    const { PIXI, GaussianBlurFilter } = await load('current', 'pixi');
    const renderer = new PIXI.WebGLRenderer();
    await renderer.init({ width: photo.width, height: photo.height });
    const sprite = new PIXI.Sprite(PIXI.Texture.from(canvasOf(photo)));
    for (const [options, tolerance] of CASES) {
      sprite.filters = [new GaussianBlurFilter(options)];
      renderer.render(new PIXI.Container({ children: [sprite] }));
      expectBlurOf(screenOf(renderer.gl), photo, options, tolerance);
    }
    renderer.destroy();
  });
});
