// Serves the package bundled with the current release of each engine, and with one that is a year old.
import { documentedSamples } from '@gpu-blur/testing/samples';
import { build } from 'esbuild';
import { portraitCameraFlags } from './portrait-camera.js';

const liveKitSample = documentedSamples().find(({ code }) => code.includes('livekit-client'));

const ENTRIES = {
  three: `
    export * as THREE from 'three';
    export * as pmndrs from 'postprocessing';
    export { EffectComposer } from 'three/examples/jsm/postprocessing/EffectComposer.js';
    export { OutputPass } from 'three/examples/jsm/postprocessing/OutputPass.js';
    export { RenderPass } from 'three/examples/jsm/postprocessing/RenderPass.js';
    export { Copier } from './dist/three/copier.js';
    export { ShaderPass } from 'three/examples/jsm/postprocessing/ShaderPass.js';
    export { CopyShader } from 'three/examples/jsm/shaders/CopyShader.js';
    export { BlurError, BlurPass } from '@gpu-blur/engines/three';
    export { BlurPass as PmndrsBlurPass } from '@gpu-blur/engines/postprocessing';`,
  webgpu: `
    export * as THREE from 'three/webgpu';
    export * as TSL from 'three/tsl';
    export { blurNode } from '@gpu-blur/engines/tsl';`,
  pixi: `
    export * as PIXI from 'pixi.js';
    export { GaussianBlurFilter } from '@gpu-blur/engines/pixi';`,
  livekit: `${liveKitSample.code.replaceAll('gpu-blur/', '@gpu-blur/')} export { track, processor };`,
};

const OLD = { three: 'three-old', postprocessing: 'postprocessing-old', 'pixi.js': 'pixi.js-old' };

export const plugins = [
  {
    name: 'engines',
    async serve({ path }) {
      const [, age, name] = /^\/(current|old)\/(\w+)\.bundle$/.exec(path) ?? [];
      if (!name) return undefined;
      const { outputFiles } = await build({
        stdin: { contents: ENTRIES[name], resolveDir: '.', loader: 'ts' },
        alias: age === 'old' ? OLD : {},
        bundle: true,
        format: 'esm',
        write: false,
      });
      return { type: 'js', body: outputFiles[0].text };
    },
    transformImport: ({ source }) => (source.includes('.bundle') ? source : undefined),
  },
];

const CHROMIUMS = ['swiftshader', 'llvmpipe', 'native'];

export const extraRuns = [
  {
    files: ['test/alone/call.test.ts'],
    stacks: CHROMIUMS,
    // The loopback address lets the peers connect on a machine that has no network.
    chromiumFlags: ['--allow-loopback-in-peer-connection', ...(await portraitCameraFlags())],
  },
];

export const oneChromiumIsEnough = true;
export const webgpu = 'where available';
