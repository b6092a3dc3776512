import type { Pair } from '@gpu-blur/math/internal';
import { readSigma, SIGMA_PROPERTY } from '../observers/css-sigma.js';
import type { StyleSnapshot } from '../presentation/snapshot.js';
import type { Settings } from '../types.js';
import { toPair } from '../values.js';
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

/** What the content is, and how the page styles it. Our overrides have to be lifted meanwhile. */
export function readStyles(
  host: HTMLElement,
  settings: Settings,
  hostRule: CSSStyleDeclaration,
  before?: StyleSnapshot,
): Pick<StyleSnapshot, 'content' | 'subject' | 'child'> {
  const content = readContent(host, settings);
  if (content.kind !== 'picture' || content.isOwnImage) return { content };
  const own = { rule: hostRule, wrapper: host.shadowRoot?.getElementById('content') as HTMLElement };
  const known = content.media === before?.content.media ? before?.child : undefined;
  return { content, subject: subjectOf(content), child: readChildStyle(host, content, own, known) };
}
