import { KawaseBlurFilter } from 'pixi-filters/kawase-blur';
import {
  BlurFilter,
  BufferImageSource,
  Container,
  RenderTexture,
  Sprite,
  Texture,
  WebGLRenderer,
  WebGPURenderer,
  type Filter,
} from 'pixi.js';
import type { Peer } from './peer.js';
import { readPixels } from './rig.js';
import { readCanvas } from './webgpu-rig.js';

/** Without a label, the strength is sigma. */
export function pixiPeer(
  name: string,
  label: string | undefined,
  makeFilter: (strength: number) => Filter | [],
  api: 'webgl' | 'webgpu' = 'webgl',
): Peer {
  return {
    name,
    edge: 'clamp',
    variants: label ? [{ label, guess: (sigma) => sigma }] : undefined,
    async open({ data, width, height }) {
      const renderer = api === 'webgpu' ? new WebGPURenderer() : new WebGLRenderer();
      await renderer.init({ width, height, antialias: false });
      const source = new BufferImageSource({
        resource: new Uint8Array(data.buffer),
        width,
        height,
        format: 'rgba8unorm',
      });
      const sprite = new Sprite(new Texture({ source }));
      const container = new Container({ children: [sprite] });
      const target = RenderTexture.create({ width, height });
      return {
        prepare(_, strength) {
          const filter = makeFilter(strength);
          return () => {
            sprite.filters = filter;
            renderer.render({ container, target });
          };
        },
        read(columns, rows) {
          if (renderer instanceof WebGLRenderer)
            return readPixels(renderer.gl as WebGL2RenderingContext, columns, rows);
          renderer.render(new Sprite(target));
          return readCanvas(renderer.canvas, columns, rows);
        },
        finish:
          renderer instanceof WebGPURenderer
            ? () => renderer.gpu.device.queue.onSubmittedWorkDone()
            : undefined,
        dispose: () => renderer.destroy(),
      };
    },
  };
}

export const pixiPeers = [
  pixiPeer('Pixi BlurFilter', 'default quality, strength', (strength) =>
    Object.assign(new BlurFilter({ strength }), { repeatEdgePixels: true }),
  ),
  pixiPeer('Pixi KawaseBlurFilter', 'default quality, strength', (strength) =>
    Object.assign(new KawaseBlurFilter({ strength, clamp: true }), { padding: 0 }),
  ),
];
