import { GaussianBlurPass, KawaseBlurPass, type KernelSize, type Pass } from 'postprocessing';
import { DataTexture, LinearFilter, UnsignedByteType, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { Peer } from './peer.js';
import { readPixels } from './rig.js';

type BlurPass = Pass & { blurMaterial: { scale: number } };

function threePeer(
  name: string,
  variants: NonNullable<Peer['variants']>,
  makePass: (variant: number) => Pass,
): Peer {
  return {
    name,
    edge: 'clamp',
    variants,
    open({ data, width, height }) {
      const renderer = new WebGLRenderer({ antialias: false });
      const texture = Object.assign(new DataTexture(new Uint8Array(data.buffer), width, height), {
        minFilter: LinearFilter,
        magFilter: LinearFilter,
        needsUpdate: true,
      });
      // The passes read only the texture and the size of their input.
      const input = { texture, width, height } as unknown as WebGLRenderTarget;
      const output = new WebGLRenderTarget(width, height, { depthBuffer: false });
      const passes: BlurPass[] = [];
      function passOf(variant: number): BlurPass {
        const pass = makePass(variant) as BlurPass;
        pass.initialize(renderer, true, UnsignedByteType);
        pass.setSize(width, height);
        return pass;
      }
      return {
        prepare: (variant, strength) => () => {
          passes[variant] ??= passOf(variant);
          const pass = passes[variant];
          pass.blurMaterial.scale = strength;
          pass.render(renderer, input, output);
        },
        read: (columns, rows) => readPixels(renderer.getContext() as WebGL2RenderingContext, columns, rows),
        dispose() {
          renderer.dispose();
          renderer.forceContextLoss();
        },
      };
    },
  };
}

const GAUSSIAN_KERNELS = [7, 15, 35, 63];
export const KAWASE_VARIANTS = ['VERY_SMALL', 'SMALL', 'MEDIUM', 'LARGE', 'VERY_LARGE', 'HUGE'].map(
  (size, index) => ({
    label: `${size}, scale`,
    guess: (sigma: number) => sigma / (2 + 4 * index),
  }),
);

export const postprocessingPeers = [
  threePeer(
    'postprocessing Gaussian',
    GAUSSIAN_KERNELS.map((size) => ({
      label: `kernel ${size}, scale`,
      guess: (sigma) => (2 * sigma) / Math.sqrt(size),
    })),
    (variant) => new GaussianBlurPass({ kernelSize: GAUSSIAN_KERNELS[variant] }),
  ),
  threePeer(
    'postprocessing Kawase',
    KAWASE_VARIANTS,
    (variant) => new KawaseBlurPass({ kernelSize: variant as KernelSize }),
  ),
];
