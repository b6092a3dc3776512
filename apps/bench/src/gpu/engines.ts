import { GaussianBlurFilter } from '@gpu-blur/engines/pixi';
import { benchImage } from '../images.js';
import type { Row } from '../results.js';
import { race } from '../rounds.js';
import { pmndrsPeers, threePeers } from './composers.js';
import { enter } from './peers.js';
import { pixiPeer, pixiPeers } from './pixi.js';

const SIGMAS = [4, 16, 64];

const inPixi = [
  pixiPeer('Pixi, no blur', undefined, () => []),
  pixiPeer('Pixi, gpu-blur', undefined, (sigma) => new GaussianBlurFilter({ sigma, edge: 'clamp' })),
  { ...pixiPeers[0], name: 'Pixi, its BlurFilter' },
];

/** Runs a race for each engine, with ratios to that engine's frame without a blur. */
export async function engines(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [plain, ...blurs] of [threePeers, pmndrsPeers, inPixi]) {
    const entered = [await enter(plain, benchImage(), [0])];
    for (const blur of blurs) entered.push(await enter(blur, benchImage(), SIGMAS));
    const entries = entered.flatMap((peer) => peer.entries);
    rows.push(...(await race(entries, 9)));
    entered.forEach(({ dispose }) => dispose());
  }
  return rows;
}
