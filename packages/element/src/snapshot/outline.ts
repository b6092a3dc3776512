import type { BlurMap } from '../element/types.js';
import { wantedSigma } from '../presentation/options.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Outline } from '../state/types.js';
import { idOf } from './ids.js';

const nameOf = (map: BlurMap | undefined): string | number | undefined =>
  map && typeof map === 'object' ? idOf(map) : map || undefined;

/** The part of an outline that styles tell. */
export function outlineOf(style: StyleSnapshot): Pick<Outline, 'content' | 'sigma' | 'variation'> {
  const { kind, media } = style.content;
  const { ramp, regions, sigmaMap, mask, method } = style.settings;
  // A zoom or a spin leaves its centre sharp.
  const hasCentre = method === 'zoom' || method === 'spin' || undefined;
  const variation = [ramp, regions, nameOf(sigmaMap), nameOf(mask), hasCentre];
  return {
    content: `${kind} ${media && idOf(media)}`,
    sigma: wantedSigma(style),
    variation: variation.some((each) => each !== undefined) ? variation : undefined,
  };
}
