import { blurNode } from '@gpu-blur/engines/tsl';
import { pass } from 'three/tsl';
import { RenderPipeline, WebGPURenderer } from 'three/webgpu';
import { DEMO_SIZE, type OpenDemo } from './demo';
import { knotScene } from './knot-scene';

export const open: OpenDemo = async (canvas) => {
  const renderer = await new WebGPURenderer({ canvas }).init();
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(DEMO_SIZE.width, DEMO_SIZE.height, false);
  const { scene, camera } = knotScene();
  const blur = blurNode(pass(scene, camera));
  const pipeline = new RenderPipeline(renderer, blur);
  return {
    draw(sigma) {
      blur.sigma = sigma;
      pipeline.render();
    },
    deviceLost: new Promise((resolve) => (renderer.onDeviceLost = resolve)),
    dispose() {
      blur.dispose();
      renderer.dispose();
    },
  };
};
