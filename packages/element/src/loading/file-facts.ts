// What an img does not tell of its file: that it moves, or is an SVG and how that fits itself into a box.
import type { FileFacts } from '../presentation/snapshot.js';
import { headerOf } from './file-header.js';
import { typeAt } from './file-type.js';

const ALIGNMENTS: Record<string, string> = { Min: '0%', Mid: '50%', Max: '100%' };

function declaresAnimation(bytes: string): boolean {
  // Each frame of a GIF that has a delay begins with this block.
  if (bytes.startsWith('GIF')) return bytes.split('\0!\xf9\x04').length > 2 || bytes.includes('NETSCAPE2.0');
  if (bytes.startsWith('RIFF')) return bytes.startsWith('VP8X', 12) && (bytes.charCodeAt(20) & 2) !== 0;
  if (bytes.startsWith('PNG', 1)) return bytes.split('IDAT', 1)[0].includes('acTL');
  return bytes.startsWith('ftypavis', 4);
}

/** Without a viewBox, or told to, an SVG stretches like any picture. */
function svgFit(text = '<svg viewBox>'): FileFacts['ownFit'] {
  const root = /<svg[^>]*/.exec(text)?.[0] ?? '';
  const rule = /preserveAspectRatio\s*=\s*["']([^"']*)/.exec(root)?.[1] ?? '';
  if (!root.includes('viewBox') || rule.includes('none')) return undefined;
  const [, x = 'Mid', y = 'Mid'] = /x(M..)Y(M..)/.exec(rule) ?? [];
  return {
    objectFit: rule.includes('slice') ? 'cover' : 'contain',
    objectPosition: `${ALIGNMENTS[x]} ${ALIGNMENTS[y]}`,
  };
}

/** Where the file cannot be read, it assumes what is usual for its kind. */
export async function readFacts(image: HTMLImageElement, address: string): Promise<FileFacts> {
  const type = typeAt(address);
  const header = await headerOf(image, address);
  if (header ? /^(\xef\xbb\xbf)?\s*</.test(header) : type === 'svg')
    return { address, isVector: true, ownFit: svgFit(header) };
  return { address, isAnimated: header ? declaresAnimation(header) : type === 'gif' || type === 'apng' };
}
