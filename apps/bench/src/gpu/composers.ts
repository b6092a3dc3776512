// Whole frames through the composers of three.js and postprocessing.
import { BlurPass as PmndrsBlurPass } from '@gpu-blur/engines/postprocessing';
import { BlurPass } from '@gpu-blur/engines/three';
import type { Size } from '@gpu-blur/math';
import * as pmndrs from 'postprocessing';
import { DataTexture, HalfFloatType, PerspectiveCamera, Scene, SRGBColorSpace, WebGLRenderer } from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js';
import { HorizontalBlurShader } from 'three/addons/shaders/HorizontalBlurShader.js';
import { VerticalBlurShader } from 'three/addons/shaders/VerticalBlurShader.js';
import type { Peer } from './peer.js';
import { KAWASE_VARIANTS } from './postprocessing.js';
import { readPixels } from './rig.js';

interface Setting extends Size {
  variant: number;
  strength: number;
}

type Compose = (renderer: WebGLRenderer, scene: Scene, setting: Setting) => { render(): void };

function composerPeer(name: string, compose: Compose, variants?: Peer['variants']): Peer {
  return {
    name,
    edge: variants ? 'clamp' : 'mirror',
    light: 'linear',
    variants,
    open({ data, width, height }) {
      const renderer = new WebGLRenderer();
      renderer.setSize(width, height);
      const scene = new Scene();
      scene.background = Object.assign(new DataTexture(new Uint8Array(data.buffer), width, height), {
        colorSpace: SRGBColorSpace,
        needsUpdate: true,
      });
      return {
        prepare(variant, strength) {
          const composer = compose(renderer, scene, { variant, strength, width, height });
          return () => composer.render();
        },
        read: (columns, rows) => readPixels(renderer.getContext() as WebGL2RenderingContext, columns, rows),
        dispose: () => renderer.forceContextLoss(),
      };
    },
  };
}

function inThree(passes: (setting: Setting) => EffectComposer['passes']): Compose {
  return (renderer, scene, setting) => {
    const composer = new EffectComposer(renderer);
    for (const pass of [new RenderPass(scene, new PerspectiveCamera()), ...passes(setting)])
      composer.addPass(pass);
    return composer;
  };
}

function inPostprocessing(lastPass: (setting: Setting) => pmndrs.Pass): Compose {
  return (renderer, scene, setting) => {
    const composer = new pmndrs.EffectComposer(renderer, { frameBufferType: HalfFloatType });
    composer.addPass(new pmndrs.RenderPass(scene, new PerspectiveCamera()));
    composer.addPass(lastPass(setting));
    return composer;
  };
}

function blurShaders({ strength, width, height }: Setting): EffectComposer['passes'] {
  const [across, down] = [HorizontalBlurShader, VerticalBlurShader].map((shader) => new ShaderPass(shader));
  across.uniforms.h.value = strength / width;
  down.uniforms.v.value = strength / height;
  return [across, down, new OutputPass()];
}

function kawase({ variant, strength }: Setting): pmndrs.Pass {
  return Object.assign(new pmndrs.KawaseBlurPass({ kernelSize: variant as pmndrs.KernelSize }), {
    scale: strength,
  });
}

export const threePeers = [
  composerPeer(
    'three.js, no blur',
    inThree(() => [new OutputPass()]),
  ),
  composerPeer(
    'three.js, gpu-blur',
    inThree(({ strength }) => [new BlurPass({ sigma: strength })]),
  ),
  composerPeer('three.js, its blur shaders', inThree(blurShaders), [
    { label: 'step', guess: (sigma) => sigma / 2 },
  ]),
];

export const pmndrsPeers = [
  composerPeer(
    'postprocessing, no blur',
    inPostprocessing(() => new pmndrs.CopyPass()),
  ),
  composerPeer(
    'postprocessing, gpu-blur',
    inPostprocessing(({ strength }) => new PmndrsBlurPass({ sigma: strength })),
  ),
  composerPeer('postprocessing, its Kawase', inPostprocessing(kawase), KAWASE_VARIANTS),
];
