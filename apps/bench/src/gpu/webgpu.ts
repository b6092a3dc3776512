import { GaussianBlurFilter } from '@gpu-blur/engines/pixi';
import { BlurFilter } from 'pixi.js';
import { benchImage } from '../images.js';
import type { Row } from '../results.js';
import { race } from '../rounds.js';
import type { Peer } from './peer.js';
import { enter } from './peers.js';
import { pixiPeer } from './pixi.js';
import { Rig } from './rig.js';
import { tslPeers } from './tsl.js';
import { requestAdapter, webgpuPeer } from './webgpu-rig.js';

const SIGMAS = [1, 4, 16, 64];
const ENGINE_SIGMAS = [4, 16];
const BOX_SIGMAS = [4, 64];

const pixiPeers = [
  pixiPeer('Pixi, no blur', undefined, () => [], 'webgpu'),
  pixiPeer(
    'Pixi, gpu-blur',
    undefined,
    (sigma) => new GaussianBlurFilter({ sigma, edge: 'clamp' }),
    'webgpu',
  ),
  pixiPeer(
    'Pixi, its BlurFilter',
    'default quality, strength',
    (strength) => Object.assign(new BlurFilter({ strength }), { repeatEdgePixels: true }),
    'webgpu',
  ),
];

/** All rows are in one race, whose baseline is a WebGPU copy. */
export async function webgpu(): Promise<Row[]> {
  // Without this, the engines would fall back to WebGL and say nothing.
  await requestAdapter();
  const image = benchImage();
  const inEngine = ([plain, ...blurs]: Peer[]): [Peer, number[]][] => [
    [plain, [0]],
    ...blurs.map((peer): [Peer, number[]] => [peer, ENGINE_SIGMAS]),
  ];
  const contestants: [Peer, number[]][] = [
    [webgpuPeer('WebGPU copy'), [0]],
    [webgpuPeer('gpu-blur on WebGPU', {}), SIGMAS],
    [webgpuPeer('box on WebGPU', { method: 'box' }), BOX_SIGMAS],
    ...inEngine(tslPeers),
    ...inEngine(pixiPeers),
  ];
  const entered = [];
  for (const [peer, sigmas] of contestants) entered.push(await enter(peer, image, sigmas));
  const rig = new Rig(image);
  const onWebGl = [
    ...SIGMAS.map((sigma) => rig.blur({ name: 'gpu-blur on WebGL2', sigma }, { sigma })),
    ...BOX_SIGMAS.map((sigma) => rig.blur({ name: 'box on WebGL2', sigma }, { sigma, method: 'box' })),
  ];
  const rows = await race([...entered.flatMap(({ entries }) => entries), ...onWebGl], 7);
  for (const { dispose } of entered) dispose();
  rig.dispose();
  return rows;
}
