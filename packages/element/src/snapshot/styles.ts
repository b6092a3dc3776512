import type { Pair } from '@gpu-blur/math/internal';
import { readSigma, SIGMA_PROPERTY } from '../observers/css-sigma.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Settings } from '../element/types.js';
import { toPair } from '../settings/values.js';
import { readChildStyle, subjectOf } from './child-style.js';
import { readContent } from './content.js';
import { resolveLengths } from './lengths.js';

/** The sigma in force. */
export function sigmaOf(host: HTMLElement, { sigma }: Settings, warn: (message: string) => void): Pair {
  const computed = readSigma(host);
  if (computed) return computed;
  // A host that is not rendered, for want of a slot, has no styles at all.
  if (getComputedStyle(host).display)
    warn(
      `${SIGMA_PROPERTY} must be one or two lengths, such as 12px. The sigma attribute is used in its place.`,
    );
  return toPair(typeof sigma === 'string' ? resolveLengths(host, sigma) : sigma);
}

function hasQuirkyHeight(host: HTMLElement, ownRule: CSSStyleDeclaration): boolean {
  if (host.ownerDocument.compatMode !== 'BackCompat') return false;
  // This inherits the host's height and has no box, so it tells `auto` from what that came to.
  const { height } = getComputedStyle(host.shadowRoot?.getElementById('sentinel') as Element, '::before');
  return height === (ownRule.height || 'auto');
}

/** What the content is, and how the page styles it. Our overrides have to be lifted meanwhile. */
export function readStyles(
  host: HTMLElement,
  settings: Settings,
  hostRule: CSSStyleDeclaration,
  before?: StyleSnapshot,
): Pick<StyleSnapshot, 'content' | 'subject' | 'child' | 'hasQuirkyHeight'> {
  const content = readContent(host, settings);
  const common = { content, hasQuirkyHeight: hasQuirkyHeight(host, hostRule) };
  if (content.kind !== 'media' || content.isOwnImage) return common;
  const own = { rule: hostRule, wrapper: host.shadowRoot?.getElementById('content') as HTMLElement };
  const known = content.media === before?.content.media ? before?.child : undefined;
  return { ...common, subject: subjectOf(content), child: readChildStyle(host, content, own, known) };
}
