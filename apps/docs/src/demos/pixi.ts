import { GaussianBlurFilter } from '@gpu-blur/engines/pixi';
import { Container, Graphics, WebGLRenderer, WebGPURenderer } from 'pixi.js';
import { DEMO_SIZE, type OpenDemo } from './demo';

const COLOURS = ['#ff5d8f', '#ffc145', '#4cc9f0'];

export const open: OpenDemo = async (canvas, api) => {
  const renderer = api === 'WebGPU' ? new WebGPURenderer() : new WebGLRenderer();
  await renderer.init({
    canvas,
    ...DEMO_SIZE,
    resolution: devicePixelRatio,
    antialias: true,
    background: '#14122b',
  });
  // Pixi shares one batch shader among all renderers of a page, so both of ours get the limit that each is sure to have.
  Object.assign(renderer.limits, { maxBatchableTextures: 16 });
  const glow = new GaussianBlurFilter({ blendMode: 'add' });
  const stage = new Container();
  for (const [index, color] of COLOURS.entries()) {
    const star = (): Graphics =>
      new Graphics().star(140 + 180 * index, DEMO_SIZE.height / 2, 5 + index, 64, 30);
    stage.addChild(
      Object.assign(star().fill(color), { filters: [glow] }),
      star().stroke({ color: 'white', width: 2 }),
    );
  }
  return {
    draw(sigma) {
      glow.sigma = sigma;
      renderer.render(stage);
    },
    deviceLost: renderer instanceof WebGPURenderer ? renderer.gpu.device.lost : undefined,
    dispose() {
      glow.destroy();
      renderer.destroy();
    },
  };
};
