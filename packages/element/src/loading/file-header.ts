// The start of an image's file, a byte in each character.
import { openedBlobs } from './blobs.js';
import { hasPolicy } from './policy.js';
import { mayMove, typeAt } from './file-type.js';
import { cachedResponse, imageAccept } from './cached-file.js';

/** An animation is declared before the first frame; a colour profile may come before that. */
export const HEADER_BYTES = 65_536;

/** An SVG can declare one anywhere, so all of it is read, up to this size. */
export const MAX_SVG_BYTES = 2 ** 21;

/** A WebP or AVIF file says in its first chunk whether it is animated. */
const SHORT_HEADER_BYTES = 64;

/** The first paint waits for the answer, under its cover. */
const MAX_WAIT_MILLISECONDS = 2000;

export function isMarkup(bytes: string): boolean {
  return /^(\xef\xbb\xbf)?\s*</.test(bytes);
}

/** Its first `length` bytes, or fewer if it has no more. */
function startOfData(address: string, length: number): string {
  const comma = address.indexOf(',');
  const text = address
    // An escape takes three letters for a byte.
    .slice(comma + 1, comma + 1 + 3 * length)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // The cut may have left a part of an escape, or of a group of four letters.
  const wholeGroups = (letters: string): string => letters.slice(0, letters.length & ~3);
  const isBase64 = /base64/i.test(address.slice(0, comma));
  return (isBase64 ? atob(wholeGroups(text.replace(/[^a-z\d+/]/gi, ''))) : text).slice(0, length);
}

function headerOfData(address: string): string {
  const header = startOfData(address, HEADER_BYTES);
  return isMarkup(header) ? startOfData(address, MAX_SVG_BYTES) : header;
}

/** Stops the download once it has `length` bytes, or all of an SVG. */
async function startOf(body: ReadableStream<Uint8Array>, length: number): Promise<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder('latin1');
  let text = '';
  while (text.length < (isMarkup(text) ? MAX_SVG_BYTES : length)) {
    const { value } = await reader.read();
    if (!value) break;
    text += decoder.decode(value);
  }
  // The cancelling of a cloned response never settles.
  void reader.cancel();
  return text;
}

export function isSameOriginOrCors(image: HTMLImageElement, address: string): boolean {
  return (
    image.crossOrigin !== null || address.startsWith('data:') || new URL(address).origin === location.origin
  );
}

/** Asks for a file as the image asked for it, which the cache answers if it can. */
async function download(image: HTMLImageElement, address: string): Promise<Response> {
  return fetch(address, {
    cache: 'force-cache',
    credentials: image.crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: image.referrerPolicy as ReferrerPolicy,
    headers: { accept: await imageAccept() },
    signal: AbortSignal.timeout(MAX_WAIT_MILLISECONDS),
  });
}

/** Undefined, or a rejection, where it cannot be read. */
export async function headerOf(image: HTMLImageElement, address: string): Promise<string | undefined> {
  if (address.startsWith('data:')) return headerOfData(address);
  const opened = openedBlobs.get(image);
  const kept = opened?.address === address ? (await opened.response)?.clone() : await cachedResponse(address);
  // Only a file that would otherwise be left to CSS is worth a request. A policy might report that.
  const response = kept ?? (mayMove(address) && !hasPolicy() ? await download(image, address) : undefined);
  const length = !kept && /^(webp|avif)$/.test(typeAt(address)) ? SHORT_HEADER_BYTES : HEADER_BYTES;
  return response?.ok && response.body ? startOf(response.body, length) : undefined;
}
