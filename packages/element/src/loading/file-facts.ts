// What an img does not tell of its file: that it moves, or is an SVG and how that fits itself into a box. CSS blurs
// whatever the browser shows, so any doubt is settled in its favour.
import type { FileFacts } from '../presentation/snapshot.js';
import { HEADER_BYTES, headerOf, isMarkup, isSameOriginOrCors, MAX_SVG_BYTES } from './file-header.js';
import { mayMove, typeAt } from './file-type.js';

const ALIGNMENTS: Record<string, string> = { Min: '0%', Mid: '50%', Max: '100%' };

/** What lets an SVG look different from one moment, or one page, to the next. */
const CHANGEABLE_SVG =
  /<(\w+:)?(animate|set\b|discard|foreignObject)|@(keyframes|media|import)|@starting|light-dark|data:image\/(gif|webp|a[pv]|svg)/i;

/** Whether the start of a file shows that it holds a single frame. */
function isSingleFrame(bytes: string): boolean {
  // A GIF does not say how many frames it has, so all of it must be seen. Each frame with a delay has this block.
  if (bytes.startsWith('GIF'))
    return (
      bytes.length < HEADER_BYTES && bytes.split('!\xf9\x04').length <= 2 && !bytes.includes('NETSCAPE2.0')
    );
  if (bytes.startsWith('RIFF')) return !bytes.startsWith('VP8X', 12) || (bytes.charCodeAt(20) & 2) === 0;
  if (bytes.startsWith('PNG', 1)) return !bytes.split('IDAT', 1)[0].includes('acTL');
  return !/^.{4}ftyp(.{4}){0,6}avis/s.test(bytes);
}

function svgFacts(text: string, address: string): FileFacts {
  const root = /<svg[^>]*/.exec(text)?.[0] ?? '';
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? '';
  const [width, height] = ['width', 'height'].map((name) =>
    attribute(name).endsWith('%') ? NaN : parseFloat(attribute(name)),
  );
  const [, , viewWidth, viewHeight] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const rule = attribute('preserveAspectRatio');
  // Without a viewBox, or told to, an SVG stretches like any image.
  const keepsShape = viewWidth > 0 && !rule.includes('none');
  const hasTwoShapes = keepsShape && Math.abs((width * viewHeight) / (height * viewWidth) - 1) > 1e-3;
  const isWhole = text.length < MAX_SVG_BYTES;
  // A fragment can choose another view of the file.
  const hasFragment = !address.startsWith('data:') && address.includes('#');
  if (!root || !isWhole || hasFragment || hasTwoShapes || CHANGEABLE_SVG.test(text))
    return { needsCss: true };
  const [, x = 'Mid', y = 'Mid'] = /x(M..)Y(M..)/.exec(rule) ?? [];
  const ownFit = {
    objectFit: rule.includes('slice') ? 'cover' : 'contain',
    objectPosition: `${ALIGNMENTS[x]} ${ALIGNMENTS[y]}`,
  };
  return { isVector: true, isSizeless: !(width && height), ownFit: keepsShape ? ownFit : undefined };
}

export async function readFacts(image: HTMLImageElement, address: string): Promise<FileFacts> {
  // It will turn out to be tainted, which has an error of its own.
  if (!isSameOriginOrCors(image, address)) return { needsCss: /^(gif|apng)$/.test(typeAt(address)) };
  const header = await headerOf(image, address).catch(() => undefined);
  if (!header) return { needsCss: mayMove(address) };
  return isMarkup(header) ? svgFacts(header, address) : { needsCss: !isSingleFrame(header) };
}
