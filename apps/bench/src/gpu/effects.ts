import { measureError, referenceBlur, type Pixels } from '@gpu-blur/math';
import { landscape, type Options } from '@gpu-blur/testing';
import { benchImage } from '../images.js';
import { checkpoint, inParts } from '../progress.js';
import type { Row } from '../results.js';
import { race, type Entry } from '../rounds.js';
import { lensPeer, MOTION_DEGREES, motionPeer, pixelatePeer, spinPeer, zoomPeer } from './effect-peers.js';
import type { Peer } from './peer.js';
import { Rig } from './rig.js';

interface Effect {
  name: string;
  peer: Peer;
  sigmas: number[];
  optionsAt(sigma: number): Options;
  /** The Gaussian whose time is the one to compare with. */
  plainAt?(sigma: number): Options;
}

const EFFECTS: Effect[] = [
  {
    name: 'angle',
    peer: motionPeer,
    sigmas: [4, 16, 64],
    optionsAt: (sigma) => ({ sigma: [sigma, 0], angle: MOTION_DEGREES }),
    plainAt: (sigma) => ({ sigma: [sigma, 0] }),
  },
  {
    name: 'lens',
    peer: lensPeer,
    sigmas: [6, 12, 24, 48],
    optionsAt: (sigma) => ({ method: 'lens', sigma, light: 'gamma' }),
  },
  { name: 'zoom', peer: zoomPeer, sigmas: [8, 30], optionsAt: (sigma) => ({ method: 'zoom', sigma }) },
  { name: 'spin', peer: spinPeer, sigmas: [8, 30], optionsAt: (sigma) => ({ method: 'spin', sigma }) },
  {
    name: 'pixelate',
    peer: pixelatePeer,
    sigmas: [4.6],
    optionsAt: (sigma) => ({ method: 'pixelate', sigma }),
  },
];

/** The reference of an effect is slow, so errors are measured on a small image. */
const photo = landscape(192, 108);

async function raceEffect({ name, peer, sigmas, optionsAt, plainAt }: Effect): Promise<Row[]> {
  const image = benchImage();
  const [ours, ourSmall, theirs, theirSmall] = [
    new Rig(image),
    new Rig(photo),
    await peer.open(image),
    await peer.open(photo),
  ];
  const entries: Entry[] = [ours.copy()];
  for (const sigma of sigmas) {
    await checkpoint(`Measuring the error of ${name} at sigma ${sigma}`);
    const options = { ...optionsAt(sigma), edge: peer.edge };
    const reference = referenceBlur(photo, options);
    const errorOf = (result: Pixels): Partial<Row> => {
      const { max, rms } = measureError(result, reference, { premultiplied: true });
      return { maxError: max, rmsError: rms };
    };
    const { fetches } = ours.costs(options);
    entries.push(
      ours.blur({ name: `gpu-blur ${name}`, sigma, fetches, ...errorOf(ourSmall.pixels(options)) }, options),
    );
    if (plainAt) entries.push(ours.blur({ name: 'the same blur along x', sigma }, plainAt(sigma)));
    theirSmall.prepare(0, sigma)();
    const row = { name: peer.name, sigma, ...errorOf(theirSmall.read(photo.width, photo.height)) };
    entries.push({ row, run: theirs.prepare(0, sigma), finish: () => void theirs.read(1, 1) });
  }
  const rows = await race(entries, 5);
  for (const each of [ours, ourSmall, theirs, theirSmall]) each.dispose();
  return rows.slice(1);
}

export function effects(): Promise<Row[]> {
  return inParts(EFFECTS.map((effect) => () => raceEffect(effect)));
}
