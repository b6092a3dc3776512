import { isWebKit } from '@gpu-blur/sources/internal/browser.js';
import { hasPolicy } from './policy.js';

const TELLS_NOTHING = /^(jpe?g|png)$/;

/** The kind of file, as far as its address or its response tells. */
export function typeAt(address: string): string {
  const [timing] = performance.getEntriesByName(address) as { contentType?: string }[];
  const named = /^data:image\/(\w+)|\.(\w+)(?:[?#]|$)/.exec(address.slice(0, 2000));
  return (
    timing?.contentType?.replace(/^image\/(\w+).*/, '$1') ||
    named?.[1] ||
    named?.[2] ||
    ''
  ).toLowerCase();
}

export function isVector(address: string): boolean {
  return typeAt(address) === 'svg';
}

/** Whether it is of a kind that can be animated. */
export function mayMove(address: string): boolean {
  return /^(svg|gif|webp|apng|avif)$/.test(typeAt(address));
}

/** Whether the file may turn out to move, or to be an SVG. */
export function isWorthReading(address: string): boolean {
  const type = typeAt(address);
  if (address.startsWith('data:') || mayMove(address)) return true;
  // Asking on the off chance must cost nothing: a policy may report it, and WebKit may go to the network.
  return !TELLS_NOTHING.test(type) && (address.startsWith('blob:') || !isWebKit()) && !hasPolicy();
}
