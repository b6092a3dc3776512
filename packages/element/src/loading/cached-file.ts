// An img never hands over its file. But the browser has it, and decodes a file off the main thread.
import { isGecko } from '@gpu-blur/sources';

/** A file that may be kept for less than this is one that changes. */
const LEAST_LIFETIME_SECONDS = 60;

/** Asking again would report the same violation again. */
let policyForbids = false;

/** The Accept header that an img sends. Where a server chooses the format by it, so does the cache. */
export async function imageAccept(): Promise<string> {
  const jxl = (await globalThis.ImageDecoder?.isTypeSupported('image/jxl')) ? 'image/jxl,' : '';
  return isGecko()
    ? `image/avif,${jxl}image/webp,image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5`
    : `${jxl}image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8`;
}

/** The response for an address, if it can be had without the network. */
export async function cachedResponse(address: string): Promise<Response | undefined> {
  if (policyForbids || address.startsWith('data:') || new URL(address).origin !== location.origin)
    return undefined;
  const noteViolation = ({ effectiveDirective }: SecurityPolicyViolationEvent): void => {
    policyForbids ||= effectiveDirective === 'connect-src';
  };
  document.addEventListener('securitypolicyviolation', noteViolation);
  try {
    const response = await fetch(address, {
      cache: 'only-if-cached',
      mode: 'same-origin',
      headers: { accept: await imageAccept() },
    });
    return response.ok ? response : undefined;
  } catch {
    return undefined;
  } finally {
    setTimeout(() => document.removeEventListener('securitypolicyviolation', noteViolation));
  }
}

/** Whether the page has gone to the network for an address more than once, as far as it remembers. */
export function wasDownloadedAgain(address: string): boolean {
  const timings = performance.getEntriesByName(address) as PerformanceResourceTiming[];
  return timings.slice(1).some(({ transferSize }) => transferSize > 0);
}

/** The file that an img got from an address. Undefined where the cache may since have been given another. */
export async function unchangedFile(address: string): Promise<Blob | undefined> {
  const response = await cachedResponse(address);
  if (!response || address.startsWith('blob:')) return response?.blob();
  const control = response.headers.get('cache-control') ?? '';
  const lifetime = /no-cache|no-store/i.test(control)
    ? 0
    : Number(/max-age=(\d+)/i.exec(control)?.[1] ?? NaN);
  // Without a lifetime, a file that has a date is cached by a rule of thumb, and one that has none is not.
  const lasts = Number.isNaN(lifetime)
    ? response.headers.has('last-modified')
    : lifetime >= LEAST_LIFETIME_SECONDS;
  if (!lasts) return undefined;
  const file = await response.blob();
  // This comes last, since another download may end while the file is read.
  return wasDownloadedAgain(address) ? undefined : file;
}
