// Whole frames through the RenderPipeline of three.js, on WebGPU.
import { blurNode } from '@gpu-blur/engines/tsl';
import { gaussianBlur } from 'three/addons/tsl/display/GaussianBlurNode.js';
import { pass } from 'three/tsl';
import {
  DataTexture,
  PerspectiveCamera,
  RenderPipeline,
  Scene,
  SRGBColorSpace,
  WebGPURenderer,
  type Node,
  type PassNode,
} from 'three/webgpu';
import type { Peer } from './peer.js';
import { readCanvas } from './webgpu-rig.js';

interface RendererInternals {
  backend: { device: GPUDevice };
  _nodes: { nodeFrame: { update(): void } };
}

function pipelinePeer(name: string, blurred: (scene: PassNode, sigma: number) => Node): Peer {
  return {
    name,
    edge: 'clamp',
    light: 'linear',
    async open({ data, width, height }) {
      const renderer = await new WebGPURenderer().init();
      const { backend, _nodes } = renderer as unknown as RendererInternals;
      renderer.setSize(width, height);
      const scene = new Scene();
      const image = new DataTexture(new Uint8Array(data.buffer), width, height);
      scene.background = Object.assign(image, { colorSpace: SRGBColorSpace, flipY: true, needsUpdate: true });
      return {
        prepare(_, sigma) {
          const pipeline = new RenderPipeline(renderer, blurred(pass(scene, new PerspectiveCamera()), sigma));
          return () => {
            // three.js would render each pass only once in a frame of the display.
            _nodes.nodeFrame.update();
            pipeline.render();
          };
        },
        read: (columns, rows) => readCanvas(renderer.domElement, columns, rows),
        finish: () => backend.device.queue.onSubmittedWorkDone(),
        dispose: () => renderer.dispose(),
      };
    },
  };
}

/** The kernel of `gaussianBlur` has the standard deviation 1 + ⅔ of the number that it calls sigma. */
const fittedToSigma = (sigma: number): number => 1.5 * (sigma - 1);

export const tslPeers = [
  pipelinePeer('three.js, no blur', (scene) => scene),
  pipelinePeer('three.js, gpu-blur', (scene, sigma) => blurNode(scene, { sigma, edge: 'clamp' })),
  pipelinePeer('three.js, its gaussianBlur', (scene, sigma) =>
    gaussianBlur(scene, undefined, fittedToSigma(sigma)),
  ),
];
