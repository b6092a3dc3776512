import { BlurPass } from '@gpu-blur/engines/three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import type { OpenDemo } from './demo';
import { close, threeScene } from './three-scene';

export const open: OpenDemo = (canvas) => {
  const stage = threeScene(canvas);
  const composer = new EffectComposer(stage.renderer);
  const blur = new BlurPass();
  composer.addPass(new RenderPass(stage.scene, stage.camera));
  composer.addPass(blur);
  return {
    draw(sigma) {
      blur.sigma = sigma;
      composer.render();
    },
    dispose: () => close(stage),
  };
};
