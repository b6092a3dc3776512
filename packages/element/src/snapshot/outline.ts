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
  const { ramp, regions, sigmaMap, mask } = style.settings;
  const variation = [ramp, regions, nameOf(sigmaMap), nameOf(mask)];
  return {
    content: `${kind} ${media && idOf(media)}`,
    sigma: wantedSigma(style),
    variation: variation.some((each) => each !== undefined) ? variation : undefined,
  };
}
