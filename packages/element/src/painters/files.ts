// An img never hands over its file. But the browser has it, and decodes a file off the main thread.
import type { FileFacts } from '../presentation/snapshot.js';
import { isSvg } from '../snapshot/images.js';

/** An animation is declared before the first frame; a colour profile may come before that. */
const HEADER_BYTES = 65_536;

const ALIGNMENTS: Record<string, string> = { Min: '0%', Mid: '50%', Max: '100%' };

/** Asking again would report the same violation again. */
let policyForbids = false;

function fromDataAddress(address: string): Blob {
  const comma = address.indexOf(',');
  const [type, ...parameters] = address.slice('data:'.length, comma).split(';');
  const text = address
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const binary = parameters.includes('base64') ? atob(text) : text;
  return new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))], { type });
}

/** The file at an address, if it can be had without the network. */
export async function cachedFile(address: string): Promise<Blob | undefined> {
  const { protocol, origin } = new URL(address);
  if (protocol === 'data:') return fromDataAddress(address);
  if (policyForbids || origin !== location.origin) return undefined;
  const noteViolation = ({ effectiveDirective }: SecurityPolicyViolationEvent): void => {
    policyForbids ||= effectiveDirective === 'connect-src';
  };
  document.addEventListener('securitypolicyviolation', noteViolation);
  try {
    const response = await fetch(address, { cache: 'only-if-cached', mode: 'same-origin' });
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  } finally {
    setTimeout(() => document.removeEventListener('securitypolicyviolation', noteViolation));
  }
}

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
  return isSvg(address) || typeAt(address) === 'svg';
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

async function headerAt(address: string): Promise<string | undefined> {
  const file = await cachedFile(address);
  return (
    file &&
    Array.from(new Uint8Array(await file.slice(0, HEADER_BYTES).arrayBuffer()), (byte) =>
      String.fromCharCode(byte),
    ).join('')
  );
}

/** Looks into the kinds of file that may have something to tell. Where it cannot, it assumes what is usual. */
export function readFacts(address: string): Promise<FileFacts> | undefined {
  if (isVector(address)) return headerAt(address).then((header) => ({ address, ownFit: svgFit(header) }));
  const type = typeAt(address);
  if (!['gif', 'webp', 'apng', 'avif'].includes(type)) return undefined;
  const isUsuallyAnimated = type === 'gif' || type === 'apng';
  return headerAt(address).then((header) => ({
    address,
    isAnimated: header ? declaresAnimation(header) : isUsuallyAnimated,
  }));
}
