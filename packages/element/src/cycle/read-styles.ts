// Puts the style snapshot together. Our overrides have to be lifted meanwhile.
import type { Pair } from '@gpu-blur/math/internal';
import type { Media, Settings } from '../element/types.js';
import { readSigma, SIGMA_PROPERTY } from '../observers/css-sigma.js';
import { probeBox, wouldDisturb } from '../page/box-probe.js';
import { resolveLengths } from '../page/ruler.js';
import type { Rule } from '../page/sheets.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import { toPair } from '../settings/values.js';
import { hasQuirkyHeight, radiusOf, readChildStyle, subjectOf } from '../snapshot/child-style.js';
import { readContent } from '../snapshot/content.js';
import { readGlassStyle } from '../snapshot/glass.js';
import { styleOf } from '../snapshot/computed.js';

export type PageStyles = Omit<StyleSnapshot, 'settings' | 'sigma' | 'hasSvgFilters'>;

/** The sigma in force. */
export function sigmaOf(host: HTMLElement, { sigma }: Settings, warn: (message: string) => void): Pair {
  const computed = readSigma(host);
  if (computed) return computed;
  // A host that is not rendered, for want of a slot, has no styles at all.
  if (styleOf(host).display)
    warn(
      `${SIGMA_PROPERTY} must be one or two lengths, such as 12px. The sigma attribute is used in its place.`,
    );
  return toPair(typeof sigma === 'string' ? resolveLengths(host, sigma) : sigma);
}

/** What the content is, and how the page styles it. It begins and ends with a reading step. */
export function* readStyles(
  host: HTMLElement,
  settings: Settings,
  hostRule: Rule,
  before?: PageStyles,
): Generator<void, PageStyles> {
  const ownSize = { width: hostRule.get('width') || 'auto', height: hostRule.get('height') || 'auto' };
  const content = readContent(host, settings);
  const common = { content, hasQuirkyHeight: hasQuirkyHeight(host, ownSize) };
  if (content.kind === 'glass') return { ...common, glass: readGlassStyle(host) };
  if (content.kind !== 'media') return common;
  const media = content.media as Media;
  const radius = radiusOf(media) ?? radiusOf(host);
  if (content.isOwnImage) return { ...common, radius };

  const subject = subjectOf(content);
  const child = readChildStyle(host, media, subject, ownSize);
  const known = media === before?.content.media ? before.child : undefined;
  const wrapper = host.shadowRoot?.getElementById('content') as HTMLElement;
  const box =
    known && [media, subject].some(wouldDisturb)
      ? known.box
      : yield* probeBox(subject, wrapper, /flex|grid/.test(child.parent.display));
  return { ...common, radius, subject, child: { ...child, box } };
}
