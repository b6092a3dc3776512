import { BlurPass } from '@gpu-blur/engines/postprocessing';
import { EffectComposer, RenderPass } from 'postprocessing';
import { HalfFloatType } from 'three';
import type { OpenDemo } from './demo';
import { close, threeScene } from './three-scene';

export const open: OpenDemo = (canvas) => {
  const stage = threeScene(canvas);
  const composer = new EffectComposer(stage.renderer, { frameBufferType: HalfFloatType, multisampling: 4 });
  const blur = new BlurPass({ ramp: 'radial-gradient(0 30%, 1 70%)' });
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
