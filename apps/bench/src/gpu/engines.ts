import { GaussianBlurFilter } from '@gpu-blur/engines/pixi';
import { benchImage } from '../images.js';
import { inParts } from '../progress.js';
import type { Row } from '../results.js';
import { race } from '../rounds.js';
import { pmndrsPeers, threePeers } from './composers.js';
import type { Peer } from './peer.js';
import { enter } from './peers.js';
import { pixiPeer, pixiPeers } from './pixi.js';

const SIGMAS = [4, 16, 64];

const inPixi = [
  pixiPeer('Pixi, no blur', undefined, () => []),
  pixiPeer('Pixi, gpu-blur', undefined, (sigma) => new GaussianBlurFilter({ sigma, edge: 'clamp' })),
  { ...pixiPeers[0], name: 'Pixi, its BlurFilter' },
];

/** The ratios are to the first peer, which is the engine's frame without a blur. */
async function raceEngine([plain, ...blurs]: Peer[]): Promise<Row[]> {
  const entered = [await enter(plain, benchImage(), [0])];
  for (const blur of blurs) entered.push(await enter(blur, benchImage(), SIGMAS));
  const entries = entered.flatMap((peer) => peer.entries);
  const rows = await race(entries, 9);
  entered.forEach(({ dispose }) => dispose());
  return rows;
}

export function engines(): Promise<Row[]> {
  return inParts([threePeers, pmndrsPeers, inPixi].map((peers) => () => raceEngine(peers)));
}
