import type { TestImage } from '@gpu-blur/testing';
import { bestStrength, fitImage } from '../fit.js';
import { errorOf, errorImage } from '../images.js';
import { checkpoint } from '../progress.js';
import type { Row } from '../results.js';
import type { Entry } from '../rounds.js';
import type { Peer } from './peer.js';

interface Setting {
  variant: number;
  strength: number;
  label?: string;
}

async function fitSettings(peer: Peer, sigmas: number[]): Promise<Setting[]> {
  if (!peer.variants) return sigmas.map((strength) => ({ variant: 0, strength }));
  const rig = await peer.open(fitImage);
  const settings: Setting[] = [];
  for (const sigma of sigmas) {
    let best = { variant: 0, strength: 0, misfit: Infinity };
    for (const [variant, { guess }] of peer.variants.entries()) {
      await checkpoint(`Fitting ${peer.name} to sigma ${sigma}`);
      const fit = await bestStrength(
        sigma,
        guess(sigma),
        (strength) => {
          rig.prepare(variant, strength)();
          return rig.read(fitImage.width, fitImage.height);
        },
        peer.light,
      );
      // A costlier variant has to fit clearly better.
      if (fit.misfit < 0.8 * best.misfit - 10) best = { variant, ...fit };
    }
    settings.push({ ...best, label: `${peer.variants[best.variant].label} ${best.strength.toPrecision(3)}` });
  }
  rig.dispose();
  return settings;
}

/** Makes a race entry for each sigma, with the peer at its best-fitting setting and its error at that setting. */
export async function enter(
  peer: Peer,
  image: TestImage,
  sigmas: number[],
): Promise<{ entries: Entry[]; dispose(): void }> {
  const settings = await fitSettings(peer, sigmas);
  const small = await peer.open(errorImage);
  const errors: Partial<Row>[] = [];
  for (const [index, { variant, strength }] of settings.entries()) {
    await checkpoint(`Measuring the error of ${peer.name}`);
    small.prepare(variant, strength)();
    const pixels = small.read(errorImage.width, errorImage.height);
    errors.push(
      errorOf(pixels, { sigma: sigmas[index], edge: peer.edge, light: peer.light }, !peer.straight),
    );
  }
  small.dispose();
  const rig = await peer.open(image);
  const entries = settings.map(({ variant, strength, label }, index) => ({
    row: { name: peer.name, sigma: sigmas[index], setting: label, ...errors[index] },
    run: rig.prepare(variant, strength),
    finish: rig.finish ?? (() => void rig.read(1, 1)),
  }));
  return { entries, dispose: rig.dispose };
}
