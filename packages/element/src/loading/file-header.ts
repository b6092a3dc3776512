// The start of an image's file, a byte in each character.
import { isGecko } from '@gpu-blur/sources';
import { openedBlobs } from './blobs.js';
import { hasPolicy } from './policy.js';
import { typeAt } from './file-type.js';
import { blinkAccept, cachedFile } from './cached-file.js';

/** An animation is declared before the first frame; a colour profile may come before that. */
const HEADER_BYTES = 65_536;

/** A WebP says it in its first chunk. */
const WEBP_HEADER_BYTES = 32;

/** The first paint waits for the answer, under its cover. */
const MAX_WAIT_MILLISECONDS = 2000;

/** What an img sends in Firefox. */
const GECKO_ACCEPT = 'image/avif,image/webp,image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5';

const asText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

function headerOfData(address: string): string {
  const comma = address.indexOf(',');
  const text = address
    .slice(comma + 1, comma + 1 + HEADER_BYTES)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // The cut may have left a part of an escape, or of a group of four letters.
  const wholeGroups = (letters: string): string => letters.slice(0, letters.length & ~3);
  return /base64/i.test(address.slice(0, comma)) ? atob(wholeGroups(text.replace(/[^a-z\d+/]/gi, ''))) : text;
}

/** Stops the download once it has `length` bytes. */
async function startOf(body: ReadableStream<Uint8Array>, length: number): Promise<string> {
  const reader = body.getReader();
  let text = '';
  while (text.length < length) {
    const { value } = await reader.read();
    if (!value) break;
    text += asText(value.subarray(0, length - text.length));
  }
  // The cancelling of a cloned response never settles.
  void reader.cancel();
  return text;
}

/**
 * The name of a WebP does not say whether it moves. So it is asked for as the image asked for it, which the cache
 * answers if it can. A policy might report that.
 */
async function webpHeader(image: HTMLImageElement, address: string): Promise<string | undefined> {
  const { crossOrigin, referrerPolicy } = image;
  const isReadable = crossOrigin !== null || new URL(address).origin === location.origin;
  if (!isReadable || hasPolicy()) return undefined;
  const { ok, body } = await fetch(address, {
    cache: 'force-cache',
    credentials: crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    referrerPolicy: referrerPolicy as ReferrerPolicy,
    headers: { accept: isGecko() ? GECKO_ACCEPT : await blinkAccept() },
    signal: AbortSignal.timeout(MAX_WAIT_MILLISECONDS),
  });
  return ok && body ? startOf(body, WEBP_HEADER_BYTES) : undefined;
}

/** Undefined where it cannot be read. */
export async function headerOf(image: HTMLImageElement, address: string): Promise<string | undefined> {
  if (address.startsWith('data:')) return headerOfData(address);
  const opened = openedBlobs.get(image);
  const body =
    opened?.address === address
      ? (await opened.response)?.clone().body
      : (await cachedFile(address))?.stream();
  if (body) return startOf(body, HEADER_BYTES);
  return typeAt(address) === 'webp' ? webpHeader(image, address).catch(() => undefined) : undefined;
}
