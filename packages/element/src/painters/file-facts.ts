// What an img does not tell of its file: that it moves, or is an SVG and how that fits itself into a box.
import { isWebKit } from '../engine.js';
import type { FileFacts } from '../presentation/snapshot.js';
import { cachedFile, hasPolicy } from './files.js';

/** An animation is declared before the first frame; a colour profile may come before that. */
const HEADER_BYTES = 65_536;

const MAY_TELL_MORE = /^(svg|gif|webp|apng|avif)$/;
const TELLS_NOTHING = /^(jpe?g|png)$/;

const ALIGNMENTS: Record<string, string> = { Min: '0%', Mid: '50%', Max: '100%' };

/** The kind of file, as far as its address or its response tells. */
function typeAt(address: string): string {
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

function headerOfData(address: string): string {
  const comma = address.indexOf(',');
  const text = address
    .slice(comma + 1, comma + 1 + HEADER_BYTES)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // The cut may have left a part of an escape, or of a group of four letters.
  const wholeGroups = (letters: string): string => letters.slice(0, letters.length & ~3);
  return /base64/i.test(address.slice(0, comma)) ? atob(wholeGroups(text.replace(/[^a-z\d+/]/gi, ''))) : text;
}

/** The start of a file, a byte in each character. */
async function headerAt(address: string): Promise<string | undefined> {
  if (address.startsWith('data:')) return headerOfData(address);
  const header = await (await cachedFile(address))?.slice(0, HEADER_BYTES).arrayBuffer();
  return header && Array.from(new Uint8Array(header), (byte) => String.fromCharCode(byte)).join('');
}

function isWorthReading(address: string, type: string): boolean {
  if (address.startsWith('data:') || MAY_TELL_MORE.test(type)) return true;
  // Asking on the off chance must cost nothing: a policy may report it, and WebKit may go to the network.
  return !TELLS_NOTHING.test(type) && (address.startsWith('blob:') || !isWebKit()) && !hasPolicy();
}

/** Looks into a file that may have something to tell. Where it cannot, it assumes what is usual for its kind. */
export function readFacts(address: string): Promise<FileFacts> | undefined {
  const type = typeAt(address);
  if (!isWorthReading(address, type)) return undefined;
  return headerAt(address).then((header) => {
    if (header ? /^(\xef\xbb\xbf)?\s*</.test(header) : type === 'svg')
      return { address, isVector: true, ownFit: svgFit(header) };
    return { address, isAnimated: header ? declaresAnimation(header) : type === 'gif' || type === 'apng' };
  });
}
